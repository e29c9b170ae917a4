#include "core/formats/lists/neighbour_rows.h"

#include "core/formats/values.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace hopstep {
namespace {

/// "B:4 C:2", "B=4, C=2" or "B(4) C(2)". Empty if the text is anything else.
QStringList tiedPairs(const QString& text) {
    static const QRegularExpression pair(
        R"(\G[\s,;{]*+("[^"]*"|[^:=(),;]++)\s*[:=(]\s*([^\s,;:()}]++(?:,\d+(?=[\s;)]|,\s|\z))?)\)?[\s,;}]*)");
    QStringList words;
    qsizetype end = 0;
    for (const auto& match : pair.globalMatch(text)) {
        words << withoutQuotes(match.captured(1).trimmed()) << match.captured(2);
        end = match.capturedEnd();
    }
    return end == text.size() ? words : QStringList();
}

/// "B 4 C 2", "(B, 4), (C, 2)", "B 4, C 2" or "New York, Boston".
QStringList looseWords(QString text) {
    static const QRegularExpression bracket(R"([()\[\]{}])"), nameAndCost(R"(\A(.*\S)\s+(\S+)\z)");
    text.replace(bracket, " ");
    const QChar separator = text.contains(u';') ? u';' : text.contains(u',') ? u',' : u' ';
    TextRow row;
    CellReader(text, separator).next(row);
    QStringList words;
    for (const TextCell& cell : row.cells) {
        const auto match = nameAndCost.match(cell.quoted ? QString() : cell.text.left(1000));
        if (isNumber(match.captured(2)))
            words << withoutQuotes(match.captured(1)) << match.captured(2);
        else if (!cell.text.isEmpty())
            words << cell.text;
    }
    return words;
}

/// "A B,4 C,2", "A: B,4; C,2" or "A (B,4) (C,2)". Without words if the text is anything else.
NeighbourRow commaPairRow(const QString& source) {
    static const QRegularExpression head(R"(\A("[^"]*"|[^,;:\t]++(?=[\t;:])|[^\s,;:]++)([\s;:|]++))"),
        pair(R"(\G\(?("[^"]*"|[^,;:\t()]++), ?([^\s,;()]++)\)?(?:,?[\s;]++|,?\z))");
    const auto start = head.match(source);
    if (!start.hasMatch())
        return {};
    NeighbourRow row{withoutQuotes(start.captured(1).trimmed()), {}, true, true};
    const bool spacesSeparate = start.captured(2).count(u' ') == start.capturedLength(2);
    qsizetype end = start.capturedEnd();
    for (const auto& match : pair.globalMatch(source, end)) {
        const QString name = match.captured(1).trimmed();
        // In "B 2,5" the comma is a decimal one, but not in "Router 2,5" on the line of "Router 1".
        const qsizetype space = name.startsWith(u'"') ? -1 : name.lastIndexOf(u' ');
        const bool cutsNumber = isNumber(name.sliced(space + 1)) && !row.router.startsWith(name.left(space + 1));
        if (!isNumber(match.captured(2)) || (space >= 0 && (spacesSeparate || cutsNumber)))
            return {};
        row.words << withoutQuotes(name) << match.captured(2);
        end = match.capturedEnd();
    }
    return end == source.size() ? row : NeighbourRow();
}

/// "B(4) -> C(2) -> NULL" or "(B, 4) -> (C, 2)". Empty unless each neighbour has a cost, since a bare chain may as
/// well be a path.
QStringList chainedPairs(QString text) {
    static const QRegularExpression arrow("->|→"), end(R"((?i)(?:->|→) ?(?:null(?:ptr)?|nil|none|/|∅)?\z)");
    if (!text.contains(arrow))
        return {};
    text.remove(end).replace(arrow, ", ");
    if (QStringList pairs = tiedPairs(text); !pairs.isEmpty())
        return pairs;
    const NeighbourRow loose{{}, looseWords(text)};
    return text.contains(u'(') && loose.alternates() ? loose.words : QStringList();
}

/// "B-4, C-2" or "B - 4", but not "B -4". Empty if the text is anything else.
QStringList hyphenatedPairs(QString text) {
    static const QRegularExpression hyphen(R"((?<=[\p{L}\p{N}])(?:[-–]| [-–] )(?=[\d.]++(?:[,;]|\z|\s++[^-–])))");
    return text.contains(hyphen) ? tiedPairs(text.replace(hyphen, ":")) : QStringList();
}

/// A spreadsheet's row with all neighbours in one cell: A,"B:4, C:2". Without words if the text is anything else.
NeighbourRow quotedPairsRow(const QString& source) {
    static const QRegularExpression cells(R"re(\A("[^":=(]*+"|[^,;\t":=(]++)[,;\t] *+"([^"]*+)"[,;\s]*+\z)re");
    const auto match = cells.match(source);
    const NeighbourRow row{withoutQuotes(match.captured(1).trimmed()), tiedPairs(match.captured(2)), true, true};
    return row.alternates() ? row : NeighbourRow();
}

} // namespace

QString withoutQuotes(const QString& name) {
    const bool quoted =
        name.size() >= 2 && name.front() == name.back() && (name.front() == u'"' || name.front() == u'\'');
    return quoted ? name.sliced(1, name.size() - 2) : name;
}

bool NeighbourRow::alternates() const {
    for (qsizetype i = 1; i < words.size(); i += 2)
        if (!isNumber(words[i]))
            return false;
    return words.size() % 2 == 0;
}

bool usesCommaPairs(const TextSheet& sheet) {
    QSet<QString> routers, neighbours;
    qsizetype with = 0, without = 0;
    bool several = false;
    for (const TextRow& written : sheet.sample()) {
        const NeighbourRow row = commaPairRow(written.source.toString());
        if (row.words.isEmpty()) {
            without += written.source.contains(u',');
            continue;
        }
        ++with;
        several |= row.words.size() > 2;
        routers.insert(row.router);
        // "1: 2,3" may name two neighbours.
        if (!isNumber(row.words[0]))
            neighbours.insert(row.words[0]);
    }
    return with >= without && (several || routers.intersects(neighbours));
}

bool usesHyphenPairs(const std::vector<NeighbourRow>& rows, const QSet<QString>& routers) {
    bool namesRouter = false;
    for (const NeighbourRow& row : rows) {
        if (row.hyphenated.isEmpty())
            continue;
        if (row.oneWay || std::ranges::any_of(row.words, [&](const QString& word) {
                return routers.contains(word) && !isNumber(word) && !row.hyphenated.contains(word);
            }))
            return false;
        // "S1: S1-1" and "core: edge-1, edge-2" are numbered names.
        QSet<QString> seen{row.router};
        for (qsizetype i = 0; i < row.hyphenated.size(); i += 2) {
            if (seen.contains(row.hyphenated[i]))
                return false;
            seen.insert(row.hyphenated[i]);
            namesRouter |= routers.contains(row.hyphenated[i]);
        }
    }
    return namesRouter;
}

NeighbourRow splitNeighbourRow(const TextRow& row, bool commaPairs) {
    static const QRegularExpression marked(R"(\A("[^"]*"|[^:|,;"{]{1,400}?)\s*(:(?=\s|\z)|\|(?!.*\|)|->|→))");
    static const QRegularExpression bare(R"(\A("[^"]*"|[^\s:,;"]++)[\s,;:]+)");
    const QString source = row.source.toString();
    if (NeighbourRow pairs = commaPairs ? commaPairRow(source) : NeighbourRow(); !pairs.words.isEmpty())
        return pairs;
    if (NeighbourRow pairs = source.contains(u'"') ? quotedPairsRow(source) : NeighbourRow();
        !pairs.words.isEmpty())
        return pairs;
    if (const auto match = marked.match(source); match.hasMatch()) {
        const QString rest = source.sliced(match.capturedEnd()).trimmed();
        const QStringList chain = chainedPairs(rest), pairs = chain.isEmpty() ? tiedPairs(rest) : chain;
        // Commas show that "A -> B 4, C 2" is not one link with extra columns.
        static const QRegularExpression listed(R"(\A[\w.]++ [\d.]++(?:, [\w.]++ [\d.]++)++\z)",
                                               QRegularExpression::UseUnicodePropertiesOption);
        const bool oneWay = match.captured(2) != u':' && match.captured(2) != u'|';
        return {withoutQuotes(match.captured(1)),
                pairs.isEmpty() ? looseWords(rest) : pairs,
                true,
                !pairs.isEmpty() || (oneWay && rest.contains(listed)),
                oneWay,
                !chain.isEmpty(),
                pairs.isEmpty() ? hyphenatedPairs(rest) : QStringList()};
    }
    if (const auto match = bare.match(source);
        match.hasMatch() && !source.contains(u": ") && !source.contains(u"= "))
        if (const QStringList pairs = tiedPairs(source.sliced(match.capturedEnd()));
            isNumber(pairs.value(1)) && !pairs[0].contains(u' '))
            return {withoutQuotes(match.captured(1)), pairs, true, true};
    NeighbourRow plain{row.text(0)};
    for (qsizetype i = 1; i < row.filled(); ++i)
        plain.words << row.text(i);
    return plain;
}

} // namespace hopstep
