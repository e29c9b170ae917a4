#include "core/marking/answers/answer_markup.h"

#include <QRegularExpression>
#include <QStringList>

namespace hopstep {
namespace {

/// A row of a tabular, with tabs between its cells.
QString plainTabularRow(QString line) {
    static const QRegularExpression rules(R"(\\\\|\\(hline|toprule|midrule|bottomrule)\b|\\[,;! ])"),
        style(R"(\\(?:text\w*|math\w+|emph|underline|f?box(?:ed)?)\{([^{}]*)\})"), arrow(R"(\\(to|rightarrow)\b)");
    static const QRegularExpression ampersand(R"((?<!\\)&)"), escape(R"(\\([{}_&%#]))"), index(R"(_\{([^{}]*)\})");
    line.replace('\t', ' ').remove(rules).replace(style, "\\1").replace(index, "_\\1").replace(arrow, "→");
    return line.remove('$').replace(ampersand, "\t").replace(escape, "\\1");
}

void removeLatex(QStringList& lines) {
    static const QRegularExpression title(
        R"(\A\s*\\(caption|(?:sub)*section|paragraph|textbf)\*?\{([^&]*)\}\s*\z)"),
        command(R"(\A\s*\\(begin|end|hline|toprule|midrule|bottomrule|centering|label)\b[^&]*\z)");
    qsizetype tabular = -1;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        if (lines[i].contains("\\begin{"))
            tabular = lines[i].contains("\\begin{tabular") ? i : -1;
        if (const auto match = title.match(lines[i]); match.hasMatch()) {
            // A caption below its table would pass for the title of the next.
            const qsizetype place = match.captured(1) == "caption" && tabular >= 0 ? tabular : i;
            const QString text = plainTabularRow(match.captured(2));
            lines[i].clear();
            lines[place] = text;
        } else if (lines[i].contains(command)) {
            lines[i].clear();
        } else if (lines[i].contains('&')) {
            lines[i] = plainTabularRow(lines[i]);
        }
    }
}

} // namespace

QString withoutAnswerMarkup(const QString& written) {
    // The cell reader would take a Markdown title, and a column headed "#", for comments.
    static const QRegularExpression numberSign(R"(^#(?=[,;\t]))", QRegularExpression::MultilineOption),
        heading(R"(^#{2,} +|^```.*)", QRegularExpression::MultilineOption),
        ditto(R"((?<=[,;\t|]) *" *(?=[,;\t|]|\z))");
    QStringList lines = QString(written).replace(numberSign, "Step").remove(heading).split('\n');
    if (written.contains('&') && written.contains("\\\\"))
        removeLatex(lines);
    bool inQuotes = false;
    for (QString& line : lines) {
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
