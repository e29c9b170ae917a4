// A forwarding table has an entry for each destination: its whole row.
#include "core/marking/route_judging.h"
#include "core/marking/table_marking.h"
#include "core/report/text.h"
#include "core/simulation/packet.h"

#include <set>

namespace hopstep {
namespace {

using Field = Heading::Kind;

EntryKey forwardingKey(Entry entry) {
    return {"forwarding", 0, 0, entry.router, entry.destination};
}

QString forwardingPlace(const Brief& brief, Entry entry) {
    return fill(Tr::tr("Forwarding table in %1, destination %2"), brief.name(entry.router),
                brief.name(entry.destination));
}

QString routeText(const Brief& brief, Route route) {
    return route.nextHop == noNode ? toText(route.cost)
                                   : fill(Tr::tr("%1 via %2"), route.cost, brief.name(route.nextHop));
}

void askRouter(const Brief& brief, Node router, Scoring& scoring) {
    const RouteTable routes = brief.trace.table(brief.step, router);
    for (Node to = 0; to < brief.graph().size(); ++to)
        if (to != router)
            scoring.ask(forwardingKey({router, to}), forwardingPlace(brief, {router, to}),
                        routeText(brief, routes[to]));
}

/// One table, taken as one router's at one step.
class ForwardingReading {
public:
    ForwardingReading(const AnswerTable& table, const Brief& brief, int step, Node usual, const Scoring& scoring)
        : step(step), usual(usual), m_table(&table), m_brief(&brief), m_scoring(&scoring) {
        for (int row = 0; row < std::ssize(table.rows); ++row) {
            const AnswerCell& key = table.rows[row].at(table.find(Field::Destination));
            const Node router =
                table.has(Field::Router) ? table.rows[row].at(table.find(Field::Router)).label : usual;
            // One row may stand for several destinations, as in "w, y, z".
            const bool isList = key.text.contains(',') || key.text.contains(' ');
            if (router == noNode || !key.namesRouters() || (key.routers->size() > 1 && !isList)) {
                strayLines.push_back(table.rows[row].line);
                continue;
            }
            m_judges.try_emplace(router, brief.trace, step, router);
            for (const Node to : *key.routers)
                m_rows.push_back({row, {router, to}});
        }
        for (int column = 0; column < std::ssize(table.headings); ++column)
            m_fields.push_back(fieldOf(column));
        for (const Row& row : m_rows) {
            entries.emplace_back(row.entry, judgeRow(row));
            const Grade grade = entries.back().second.grade;
            misfit += row.entry.router != row.entry.destination || grade == Grade::Wrong ? misfitOf(grade) : 0;
        }
        misfit += misfitOf(Grade::Wrong) * static_cast<int>(unfitColumns.size() * m_rows.size());
        for (const auto& [router, judge] : m_judges)
            misfit += std::ranges::count(m_rows, Entry{router, router}, &Row::entry) > 0 &&
                              std::ssize(m_rows) < brief.graph().size()
                          ? departure
                          : 0;
    }

    int step;
    Node usual;
    int misfit = 0;
    std::vector<std::pair<Entry, MarkedEntry>> entries;
    std::vector<int> unfitColumns;
    std::vector<int> strayLines;

private:
    struct Row {
        int place;
        Entry entry;
    };
    struct CellVerdict {
        Grade grade;
        Finding mistake;
    };

    /// A column under an unknown heading is what most of its cells are right for, or else is not marked.
    Field fieldOf(int column) {
        const Heading& heading = m_table->headings[column];
        if (!heading.isGuessed || heading.kind < Field::NextHop)
            return heading.kind;
        Field best = Field::Unknown;
        std::ptrdiff_t most = 0, filled = std::ranges::count_if(
                                     m_rows, [&](const Row&row) { return !cellOf(row, column).isBlank(); });
        for (const Field field : {Field::Cost, Field::NextHop, Field::Predecessor, Field::Path}) {
            const auto right = std::ranges::count_if(m_rows, [&](const Row& row) {
                return !cellOf(row, column).isBlank() && judgeCell(row, column, field).grade <= Grade::Carried;
            });
            if (right > most && 2 * right > filled)
                std::tie(best, most) = std::pair(field, right);
        }
        if (best == Field::Unknown)
            unfitColumns.push_back(column);
        return best;
    }

    const AnswerCell& cellOf(const Row& row, int column) const { return m_table->rows[row.place].at(column); }

    /// Some tables write a dash, or the router itself, wherever the destination is the next hop.
    bool standsForDirect(const Row& row, int column) const {
        const AnswerCell& cell = cellOf(row, column);
        return !cell.text.isEmpty() &&
               (cell.isBlank() || (cell.routers == std::vector{row.entry.router} && !m_brief->assignment)) &&
               row.entry.router != row.entry.destination &&
               !m_judges.at(row.entry.router).judgeHops(row.entry.destination, std::vector{row.entry.destination});
    }

    CellVerdict judgeCost(const Row& row, const Claim& claim, const OwnRoute* own) const {
        const ForwardingJudge& judge = m_judges.at(row.entry.router);
        const Node to = row.entry.destination;
        if (!claim.isReadable)
            return {Grade::Unread};
        if (!judge.route(to).cost.isFinite() && m_table->mayMeanInfinity(claim))
            return {Grade::Right};
        if (claim.isBlank())
            return {Grade::Missing};
        Finding finding = judge.judgeCost(to, claim);
        // "3 via x" may name the next hop or the predecessor.
        if (!finding && !claim.routers.empty() && judge.judgePredecessors(to, claim.routers) &&
            judge.judgePath(to, claim.routers))
            finding = judge.judgeHops(to, claim.routers);
        const bool isOwn = own && own->cost == claim.cost &&
                           (claim.routers.empty() || isAmong(claim.routers, own->hops) ||
                            isAmong(claim.routers, own->predecessors));
        return {!finding ? Grade::Right : isOwn ? Grade::Carried : Grade::Wrong, finding};
    }

    static bool isAmong(const std::vector<Node>& named, const std::vector<Node>& allowed) {
        return std::ranges::all_of(named, [&](Node router) { return std::ranges::count(allowed, router) > 0; });
    }

    CellVerdict judgeCell(const Row& row, int column, Field field) const {
        const auto [router, to] = row.entry;
        const ForwardingJudge& judge = m_judges.at(router);
        const AnswerCell& cell = cellOf(row, column);
        const auto known = m_scoring->ownRoutes.find(row.entry);
        const OwnRoute* own =
            known == m_scoring->ownRoutes.end() || !known->second.cost.isFinite() ? nullptr : &known->second;
        if (field == Field::Cost)
            return judgeCost(row, cell.claim, own);

        if (field == Field::NextHop && cell.text.startsWith("direct", Qt::CaseInsensitive) &&
            !judge.judgeHops(to, std::vector{to}))
            return {Grade::Right};
        if (field == Field::NextHop && standsForDirect(row, column))
            return {
                std::ranges::count_if(m_rows, [&](const Row& other) { return standsForDirect(other, column); }) > 1
                    ? Grade::Right
                    : Grade::Unread};
        // Hopstep's own tables leave out the middle of a long path.
        if (cell.isBlank() || cell.claim.cost == Cost::infinity() ||
            (field == Field::Path && cell.text.contains("...")))
            return {judge.route(to).nextHop == noNode || field == Field::EqualHops || cell.text.contains("→")
                        ? Grade::Right
                        : Grade::Missing};
        if (!cell.routers)
            return {Grade::Unread};

        std::vector<Node> named = *cell.routers;
        // A link is written with both its ends.
        const bool isLink = field == Field::NextHop && named.size() == 2 &&
                            (std::erase(named, router) > 0 || cell.text.startsWith('('));
        const Finding finding = field == Field::Path          ? judge.judgePath(to, named)
                                : field == Field::Predecessor ? judge.judgePredecessors(to, named)
                                                              : judge.judgeHops(to, named);
        if (!finding)
            return {Grade::Right};
        if (own &&
            (field == Field::Path ? named.size() > 1 && isAmong({named[named.size() - 2]}, own->predecessors)
                                  : isAmong(named, field == Field::Predecessor ? own->predecessors : own->hops)))
            return {Grade::Carried};
        // Several names may be a tie, a path or a word, so nothing certain can be said against them.
        return {named.size() > 1 && !isLink && field != Field::Path ? Grade::Unread : Grade::Wrong, finding};
    }

    MarkedEntry judgeRow(const Row& row) const {
        const Route route = m_judges.at(row.entry.router).route(row.entry.destination);
        MarkedEntry entry{.place = forwardingPlace(*m_brief, row.entry),
                          .grade = Grade::Right,
                          .expected = routeText(*m_brief, route),
                          .line = m_table->isSideways ? 0 : m_table->rows[row.place].line,
                          .isTelling = route.nextHop != noNode};
        QStringList texts;
        std::vector<Grade> grades;
        bool hasCost = false, hasHop = false;
        for (int column = 0; column < std::ssize(m_fields); ++column) {
            const Field field = m_fields[column];
            if (field < Field::NextHop)
                continue;
            CellVerdict verdict = judgeCell(row, column, field);
            if (verdict.grade == Grade::Wrong && m_table->headings[column].isGuessed)
                verdict = {Grade::Unread};
            if (verdict.grade > entry.grade) {
                entry.grade = verdict.grade;
                entry.mistake = verdict.grade == Grade::Wrong ? verdict.mistake : Finding();
                entry.spots.clear();
            }
            if (verdict.grade == entry.grade)
                entry.spots.push_back({m_table->number, row.place, column});
            if (!cellOf(row, column).text.isEmpty())
                texts << cellOf(row, column).text;
            hasCost |= field == Field::Cost;
            hasHop |= field == Field::NextHop || field == Field::Path ||
                      (field == Field::Cost && !cellOf(row, column).claim.routers.empty());
        }
        entry.written = texts.join(", ");
        // A worksheet asks for both the next hop and the cost.
        if (entry.grade < Grade::Missing && (texts.isEmpty() || (m_brief->assignment && !(hasCost && hasHop)))) {
            entry.grade = Grade::Missing;
            entry.spots.clear();
        }
        if (entry.grade == Grade::Wrong)
            entry.locus = {m_brief->trace.steps[step].phase, row.entry.destination,
                           sendPacket(m_brief->trace, step, row.entry.router, row.entry.destination).path};
        return entry;
    }

    const AnswerTable* m_table;
    const Brief* m_brief;
    const Scoring* m_scoring;
    std::map<Node, ForwardingJudge> m_judges;
    std::vector<Row> m_rows;
    std::vector<Field> m_fields; ///< By column.
};

/// A column of steps beside each router says in which order they were taken, which is that of their costs.
void judgeOrder(const AnswerTable& table, const Brief& brief, ForwardingReading& reading) {
    std::map<int, std::pair<Entry, MarkedEntry>*> inOrder;
    for (auto& each : reading.entries)
        if (!each.second.spots.empty())
            if (const auto& time = table.rows[each.second.spots.front().row].at(table.find(Field::Time)).time)
                inOrder[time->number] = &each;
    std::pair<Entry, MarkedEntry>* before = nullptr;
    const auto costOf = [&](Entry entry) {
        return brief.trace.route(reading.step, entry.router, entry.destination).cost;
    };
    for (const auto& [number, each] : inOrder) {
        if (before && before->second.grade == Grade::Right && each->second.grade == Grade::Right &&
            costOf(each->first) < costOf(before->first)) {
            const QString early = brief.name(before->first.destination), late = brief.name(each->first.destination);
            before->second.grade = Grade::Wrong;
            before->second.mistake = {Cause::NotLeast,
                                      fill(Tr::tr("%1 is taken before %2, which costs less."), early, late)};
        }
        before = each;
    }
}

} // namespace

void askForwarding(const Brief& brief, Scoring& scoring) {
    askRouter(brief, brief.router, scoring);
}

void markForwarding(const AnswerTable& table, const Brief& brief, Scoring& scoring) {
    std::optional<ForwardingReading> best;
    for (const Node router : brief.likelyRouters(table)) {
        ForwardingReading reading(table, brief, brief.step, router, scoring);
        reading.misfit += best ? departure : 0;
        const auto support = std::ranges::count_if(reading.entries, [](const auto& each) {
            return each.second.grade == Grade::Right && each.second.isTelling;
        });
        if (!best || (reading.misfit < best->misfit && support > 1))
            best = std::move(reading);
        if (best->misfit <= departure || table.has(Field::Router))
            break;
    }
    if (table.has(Field::Time) && table.has(Field::Predecessor))
        judgeOrder(table, brief, *best);
    for (const int column : best->unfitColumns)
        scoring.leaveUnmarked(table, column);
    for (const int line : best->strayLines)
        scoring.marks.unmarked << fill(Tr::tr("line %1"), line);

    std::set<Node> routers;
    for (auto& [entry, marked] : best->entries) {
        if (routers.insert(entry.router).second)
            askRouter(brief, entry.router, scoring);
        if (entry.router != entry.destination)
            scoring.give(forwardingKey(entry), std::move(marked));
    }
    if (!routers.empty())
        scoring.marks.attempted << fill(Tr::tr("the forwarding table in %1"),
                                        listOf(brief.graph(), std::vector(routers.begin(), routers.end())));
}

} // namespace hopstep
