#include "app/command.h"

#include "app/terminal.h"
#include "core/report/direction.h"
#include "core/seam/setting_text.h"

#include <iostream>

namespace hopstep {
namespace {

/// Text from a file could hold commands for the terminal. Control characters are spelled out, as JSON does it.
std::string harmless(const QString& text) {
    QString shown;
    shown.reserve(text.size());
    for (const QChar c : text) {
        if (c.category() == QChar::Other_Control && c != u'\n' && c != u'\t')
            shown += "\\u" + QString::number(c.unicode(), 16).rightJustified(4, u'0');
        else
            shown += c;
    }
    return shown.toStdString();
}

} // namespace

Arguments::Arguments(const QCommandLineParser& parser)
    : m_parser(parser), m_operands(withWildcardsExpanded(parser.positionalArguments())) {}

QString Arguments::required(const QString& option) const {
    if (!has(option))
        throw errorFrom(fill(Tr::tr("The option --%1 is needed."), option));
    return text(option);
}

std::optional<long long> Arguments::integer(const QString& option, double least, double most) const {
    return has(option) ? std::optional(wholeFrom("--" + option, text(option), {least, most})) : std::nullopt;
}

std::optional<double> Arguments::number(const QString& option, double least, double most) const {
    return has(option) ? std::optional(numberFrom("--" + option, text(option), {least, most})) : std::nullopt;
}

std::optional<int> Arguments::choice(const QString& option, const QStringList& words) const {
    return has(option) ? std::optional(choiceFrom("--" + option, text(option), words)) : std::nullopt;
}

void print(const QString& text) {
    std::cout << harmless(text);
}

void printNote(const QString& sentence) {
    std::cerr << "hopstep: " << harmless(inReadingOrder(sentence)) << '\n';
}

} // namespace hopstep
