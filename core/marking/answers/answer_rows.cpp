#include "core/marking/answers/answer_rows.h"

#include "core/formats/cells.h"
#include "core/formats/values.h"
#include "core/marking/answers/answer_markup.h"
#include "core/report/writers/csv_cells.h"

#include <QRegularExpression>

namespace hopstep {
namespace {

/// Matches one cell and what ends it. Group 1 is a quoted cell's text, 2 any other's, and 3 the separator.
QRegularExpression cellPattern(const QString& separator, const QString& padding) {
    const QString bracketed = R"(\([^()\n\t|"]{0,80}+\)|\{[^{}\n\t|"]*+\}|\[[^\[\]\n\t|"]{0,80}+\])";
    return QRegularExpression(
        QString(R"rx(\G%2(?:"((?:[^"]++|""){0,200}+)" *?|((?:%3|\\\||(?!%1)[^\n])*+))(?:(%1)|\n))rx")
            .arg(separator, padding, bracketed));
}

const QRegularExpression& patternOf(Cutting cutting) {
    // One space does not part "2, u", "2 (u)", "2 via u", "u → x" or "AS path".
    static const QString
        gap = R"((?: {2,}| ?\t)\h*)",
        space =
            R"((?:(?<![,=>→]| via| or) (?![=→]|(?<=\d )\(|->|via |or |(?<=AS )(?:(?i)path|경로))\h*|)" + gap + ')';
    static const std::array patterns{cellPattern("\\t", " *"),
                                     cellPattern(";", "\\h*"),
                                     cellPattern("\\|", "\\h*"),
                                     cellPattern(",", "\\h*"),
                                     cellPattern(gap, "(?:(?<![^\\n])\\h+)?"),
                                     cellPattern(space, "(?:(?<![^\\n])\\h+)?")};
    return patterns[static_cast<int>(cutting)];
}

bool isRuled(const AnswerRow& row) {
    static const QRegularExpression rule(R"(\A[-=_+|: ]*(---|===|___|:-|-:)[-=_+|: ]*\z)");
    return row.text().contains(rule) ||
           (row.width() > 2 && std::ranges::count(row.cells, "-", &AnswerCell::text) == row.width()) ||
           (row.width() > 1 && std::ranges::count(row.cells, "--", &AnswerCell::text) == row.width());
}

} // namespace

AnswerCell::AnswerCell(const QString& written, const Spelling& spelling) : text(written) {
    static const QRegularExpression triple(R"([(<\[][^(),]+, ?(\d[\d.]*|∞|inf) ?,[^(),]*[)>\]])");
    if (text.isEmpty())
        return;
    QString plain = spelling.router(text) != noNode ? text : withoutCellMarkup(text);
    holdsTriples = plain.contains(triple);
    for (const QString& tried : {plain, withoutRemark(plain)}) {
        claim = spelling.claim(tried, false);
        routers = spelling.routers(tried);
        systems = spelling.systems(tried).value_or(std::vector<System>());
        if (claim.isReadable || routers || !systems.empty()) {
            plain = tried;
            break;
        }
    }
    label = spelling.router(plain);
    if (label == noNode && !claim.cost && routers && routers->size() == 1)
        label = routers->front();
    if (label == noNode && !isValue())
        label = routerInTitle(plain, spelling);
    if (const std::optional<int> number = countIn(plain))
        time = {TimeLabel::Kind::Number, *number};
    else if (!claim.cost || plain.contains('='))
        time = timeInTitle(plain);
    if (label != noNode && !routers && !time)
        routers = {label};
}

const AnswerCell& AnswerRow::at(std::ptrdiff_t place) const {
    static const AnswerCell empty;
    return place >= 0 && place < size() ? cells[place] : empty;
}

int AnswerRow::width() const {
    int count = size();
    while (count > 0 && cells[count - 1].text.isEmpty())
        --count;
    return count;
}

QString AnswerRow::text() const {
    QStringList texts;
    for (const AnswerCell& cell : cells)
        if (!cell.text.isEmpty())
            texts << cell.text;
    return texts.join(' ');
}

std::vector<AnswerRow> cutRows(const QString& text, Cutting cutting, const Spelling& spelling) {
    constexpr std::array separators{"\t", ";", "|", ",", "  ", " "};
    if (!text.contains(separators[static_cast<int>(cutting)]))
        return {};
    QHash<QString, AnswerCell> known; // Tables repeat themselves, and spelling a cell out is the slow part.
    std::vector<AnswerRow> rows;
    AnswerRow row{1};
    int line = 1;
    qsizetype lineStart = 0;
    for (const QRegularExpressionMatch& match : patternOf(cutting).globalMatch(text + '\n')) {
        const int group = match.hasCaptured(1) ? 1 : 2;
        QString written = match.captured(group).simplified();
        if (group == 1)
            written.replace("\"\"", "\"");
        if (written.startsWith('\'') && needsFormulaGuard(written))
            written.remove(0, 1);
        if (cutting == Cutting::Bars)
            written = withoutMarkdownEscapes(written);
        if (!known.contains(written))
            known.insert(written, AnswerCell(written, spelling));
        row.cells.push_back(known.value(written));
        row.cells.back().start = match.capturedStart(group) - lineStart;
        line += static_cast<int>(match.capturedView().count(u'\n'));
        if (match.hasCaptured(3))
            continue;
        // Markdown may put a bar at either end of a line.
        if (cutting == Cutting::Bars && row.size() > 1 && row.cells.front().text.isEmpty())
            row.cells.erase(row.cells.begin());
        if (!isRuled(row))
            rows.push_back(std::move(row));
        row = {line};
        lineStart = match.capturedEnd();
    }
    return rows;
}

} // namespace hopstep
