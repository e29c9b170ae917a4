#include "app/command.h"

#include <iostream>

namespace hopstep {

QString Arguments::required(const QString& option) const {
    if (!has(option))
        throw errorFrom(fill(Tr::tr("The option --%1 is needed."), option));
    return text(option);
}

std::optional<long long> Arguments::integer(const QString& option, long long least, long long most) const {
    if (!has(option))
        return std::nullopt;
    bool ok = false;
    const long long value = text(option).toLongLong(&ok);
    if (!ok || value < least || value > most)
        throw errorFrom(
            fill(Tr::tr("--%1 takes a whole number from %2 to %3, not “%4”."), option, least, most, text(option)));
    return value;
}

std::optional<double> Arguments::number(const QString& option, double least, double most) const {
    if (!has(option))
        return std::nullopt;
    bool ok = false;
    const double value = text(option).replace(',', '.').toDouble(&ok);
    if (!ok || !(value >= least && value <= most))
        throw errorFrom(fill(Tr::tr("--%1 takes a number from %2 to %3, not “%4”."), option, QString::number(least),
                             QString::number(most), text(option)));
    return value;
}

std::optional<int> Arguments::choice(const QString& option, std::span<const std::string_view> words) const {
    if (!has(option))
        return std::nullopt;
    QStringList known;
    for (const std::string_view word : words)
        known.append(toText(word));
    const qsizetype found = known.indexOf(text(option).toLower());
    if (found < 0)
        throw errorFrom(fill(Tr::tr("--%1 takes one of %2, not “%3”."), option, known.join(", "), text(option)));
    return static_cast<int>(found);
}

void print(const QString& text) {
    std::cout << text.toStdString();
}

void printNote(const QString& sentence) {
    std::cerr << "hopstep: " << sentence.toStdString() << '\n';
}

} // namespace hopstep
