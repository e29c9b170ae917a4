#include "core/practice/answer_markup.h"

#include <QRegularExpression>
#include <QStringList>

namespace hopstep {
namespace {

/// A row of a tabular, with tabs between its cells.
QString plainTabularRow(QString line) {
    static const QRegularExpression rules(R"(\\\\|\\(hline|toprule|midrule|bottomrule)\b|\\[,;! ])"),
        style(R"(\\(?:text\w*|math\w+|emph|underline|f?box(?:ed)?)\{([^{}]*)\})"), arrow(R"(\\(to|rightarrow)\b)");
    line.replace('\t', ' ').remove(rules).replace(style, "\\1").replace(arrow, "→");
    return line.remove('$').replace("\\{", "{").replace("\\}", "}").replace('&', '\t');
}

} // namespace

QString withoutAnswerMarkup(const QString& written) {
    // The cell reader would take a Markdown title, and a column headed "#", for comments.
    static const QRegularExpression numberSign(R"(^#(?=[,;\t]))", QRegularExpression::MultilineOption),
        heading(R"(^#{2,} +|^```.*)", QRegularExpression::MultilineOption),
        ditto(R"((?<=[,;\t|]) *" *(?=[,;\t|]|\z))"),
        command(R"(\A\s*\\(begin|end|hline|toprule|midrule|bottomrule|centering)\b[^&]*\z)");
    QStringList lines = QString(written).replace(numberSign, "Step").remove(heading).split('\n');
    const bool isTabular = written.contains('&') && written.contains("\\\\");
    bool inQuotes = false;
    for (QString& line : lines) {
        if (isTabular && line.contains(command))
            line.clear();
        else if (isTabular && line.contains('&'))
            line = plainTabularRow(line);
        if (!line.contains('"'))
            continue;
        // Two ditto marks would be read as the quotes around one long cell.
        if (const QString plain = QString(line).replace(ditto, "〃"); !inQuotes && !plain.contains('"'))
            line = plain;
        inQuotes ^= line.count('"') % 2 == 1;
    }
    return lines.join('\n');
}

} // namespace hopstep
