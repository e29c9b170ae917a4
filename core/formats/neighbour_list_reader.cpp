// A line for each router with its neighbours: "A: B:4 C:2", "A | B:4, C:2", "A,B,4,C,2" or "A: B C".
#include "core/formats/link_rows.h"
#include "core/formats/values.h"
#include "core/report/words.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace hopstep {
namespace {

struct NeighbourRow {
    QString router;
    QStringList words;   ///< Neighbours, or neighbours and costs in turn.
    bool marked = false; ///< A colon, bar or arrow follows the router.
    bool paired = false; ///< Each neighbour is tied to its cost, as in "B:4".
    bool oneWay = false;

    bool alternates() const {
        for (qsizetype i = 1; i < words.size(); i += 2)
            if (!isNumber(words[i]))
                return false;
        return words.size() % 2 == 0;
    }
};

QString withoutQuotes(const QString& name) {
    const bool quoted =
        name.size() >= 2 && name.front() == name.back() && (name.front() == u'"' || name.front() == u'\'');
    return quoted ? name.sliced(1, name.size() - 2) : name;
}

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

NeighbourRow splitNeighbourRow(const TextRow& row) {
    static const QRegularExpression marked(R"(\A("[^"]*"|[^:|,;"{]{1,400}?)\s*(:(?=\s|\z)|\|(?!.*\|)|->|→))");
    static const QRegularExpression bare(R"(\A("[^"]*"|[^\s:,;"]++)[\s,;:]+)");
    const QString source = row.source.toString();
    if (const auto match = marked.match(source); match.hasMatch()) {
        const QString rest = source.sliced(match.capturedEnd()).trimmed();
        const QStringList pairs = tiedPairs(rest);
        return {withoutQuotes(match.captured(1)), pairs.isEmpty() ? looseWords(rest) : pairs, true,
                !pairs.isEmpty(), match.captured(2) != u':' && match.captured(2) != u'|'};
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

/// What the first rows say about the whole list.
struct NeighbourSurvey {
    LayoutFit fit = LayoutFit::No;
    bool hasCosts = false;
    qsizetype firstRow = 0;

    explicit NeighbourSurvey(const TextSheet& sheet) {
        for (const TextRow& row : sheet.sample())
            m_rows.push_back(splitNeighbourRow(row));
        QSet<QString> mentioned;
        for (const NeighbourRow& row : m_rows)
            mentioned.unite({row.words.begin(), row.words.end()});
        const auto marked = std::ranges::count_if(m_rows, &NeighbourRow::marked);
        const bool mostlyMarked = marked * 2 > std::ranges::count_if(m_rows, [](const auto& row) {
                                      return row.marked || !row.words.isEmpty();
                                  });
        const bool anyCosts =
            std::ranges::any_of(m_rows, [](const auto& row) { return !row.words.isEmpty() && row.alternates(); });
        // Above the list may stand a count, and a title or header that no row mentions.
        const auto isHeading = [&](const NeighbourRow& row) {
            if (row.marked && mostlyMarked)
                return false;
            if (row.words.isEmpty())
                return !mentioned.contains(row.router) || countIn(row.router) == std::ssize(m_rows) - 1;
            return !mentioned.contains(row.router) && (mostlyMarked || (anyCosts && !isNumber(row.words.value(1))));
        };
        while (firstRow + 1 < std::ssize(m_rows) && isHeading(m_rows[firstRow]))
            ++firstRow;
        m_rows.erase(m_rows.begin(), m_rows.begin() + firstRow);
        for (const NeighbourRow& row : m_rows)
            m_routers.insert(row.router);
        if (mostlyMarked)
            judgeMarked();
        else
            judgePlain(sheet.isWhole());
    }

private:
    bool all(const auto& test) const { return std::ranges::all_of(m_rows, test); }
    /// Whether every word could be a neighbour: a router with a line of its own, named once, and not this one.
    bool allAreNeighbours() const {
        return all([this](const NeighbourRow& row) {
            const QSet<QString> words(row.words.begin(), row.words.end());
            return words.size() == row.words.size() && !words.contains(row.router) && m_routers.contains(words);
        });
    }
    bool mostlyAlternates() const {
        return std::ranges::count_if(m_rows, &NeighbourRow::alternates) * 3 >= std::ssize(m_rows) * 2;
    }

    void judgeMarked() {
        hasCosts = mostlyAlternates() && !allAreNeighbours();
        // "a -> b 3" and "a b: 3" are lines of a link list.
        const bool links = all([](const NeighbourRow& row) {
            static const QRegularExpression twoNames(R"(\S[\s–-]+\S)");
            if (row.oneWay)
                return !row.paired || row.words.size() <= 2;
            return !row.marked ||
                   (row.words.size() == 1 && isNumber(row.words[0]) && twoNames.match(row.router).hasMatch());
        });
        fit = links ? LayoutFit::No : LayoutFit::Sure;
    }

    void judgePlain(bool whole) {
        const bool numbered = all([](const NeighbourRow& row) { return isNumber(row.router); });
        const bool ragged =
            !all([this](const NeighbourRow& row) { return row.words.size() == m_rows[0].words.size(); });
        qsizetype later = 0, known = 0, numbers = 0;
        for (const NeighbourRow& row : m_rows)
            for (qsizetype i = 2; i < row.words.size(); i += 2, ++later) {
                known += m_routers.contains(row.words[i]);
                numbers += isNumber(row.words[i]);
            }
        hasCosts = mostlyAlternates() && !allAreNeighbours();
        if (m_routers.size() != std::ssize(m_rows))
            return;
        const bool wide = !all([](const NeighbourRow& row) { return row.words.size() < 2; });
        if (!hasCosts)
            fit = wide && !numbered && (whole ? allAreNeighbours() : known * 2 > later) ? LayoutFit::Sure
                                                                                        : LayoutFit::No;
        else if (later > 0 && !numbered && numbers == 0 &&
                 (ragged || m_rows.size() == 1 || known * 2 >= later || all(&NeighbourRow::alternates)))
            fit = ragged || m_rows.size() == 1 || known * 2 >= later ? LayoutFit::Sure : LayoutFit::Possible;
        else if (later > 0 && numbered && numbers == later && (ragged || known == later))
            fit = known * 2 >= later || !whole ? LayoutFit::Sure : LayoutFit::Possible;
    }

    std::vector<NeighbourRow> m_rows;
    QSet<QString> m_routers;
};

void readNeighbourList(ReaderInput& input, Reading& reading) {
    const NeighbourSurvey survey(input.sheet());
    Draft draft;
    draft.separator = input.sheet().separator();
    draft.costNames = {"cost"};
    input.options.costColumn.clear();
    NoteExamples skipped;
    for (qsizetype i = 0; i < survey.firstRow; ++i)
        takeHeading(input.sheet().sample()[i], draft.separator, draft, skipped, reading);
    reportSkipped(skipped, reading);

    input.forEachRow(survey.firstRow, [&](const TextRow& written) {
        const NeighbourRow row = splitNeighbourRow(written);
        const bool withCosts = row.paired || survey.hasCosts;
        const int from = draft.node(cleanName(row.router), written.line);
        for (qsizetype i = 0; i < row.words.size(); i += withCosts ? 2 : 1) {
            static const QRegularExpression strayCost(R"([:=(]\s*[\d.,]*\)?\z)");
            if ((withCosts && row.words.value(i + 1).isEmpty()) ||
                (row.marked && !row.paired && strayCost.match(row.words[i].right(30)).hasMatch()))
                throw errorFrom(Tr::tr("Not every neighbour on this line has its cost. Write them as: A: B:4 C:2"));
            Draft::Edge edge{from,
                             draft.node(cleanName(row.words[i]), written.line),
                             row.oneWay ? EdgeDirection::OneWay : EdgeDirection::BothUnlessListed,
                             {},
                             written.line};
            if (withCosts)
                edge.attributes.set(draft.costNames.front(), row.words[i + 1]);
            draft.addEdge(std::move(edge));
        }
    });

    QSet<std::pair<int, int>> listed;
    for (const Draft::Edge& edge : draft.edges)
        listed.insert({edge.from, edge.to});
    NoteExamples oneSided;
    for (const Draft::Edge& edge : draft.edges)
        if (edge.direction != EdgeDirection::OneWay && !listed.contains({edge.to, edge.from}))
            oneSided.add(draft.nodes[edge.from].id + u'–' + draft.nodes[edge.to].id);
    if (oneSided)
        reading.notes << fill(Tr::tr("Links that only one end lists run both ways: %1."), oneSided.text());
    finishDraft(draft, input, reading);
    reading.costColumns.clear();
    reading.costColumn.clear();
}

} // namespace

FileLayout neighbourListLayout() {
    return {"neighbours", Tr::tr("Neighbour list"),
            [](ReaderInput& input) { return NeighbourSurvey(input.sheet()).fit; }, readNeighbourList};
}

} // namespace hopstep
