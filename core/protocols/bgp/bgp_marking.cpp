// A table of BGP has an entry for each destination in another system: its AS path together with its exit.
#include "core/practice/worksheet.h"
#include "core/protocols/bgp/bgp_judge.h"
#include "core/protocols/bgp/bgp_teaching.h"

namespace hopstep {
namespace {

using RouteField = Heading::Kind;

const BgpReport& reportIn(const Brief& brief) {
    return static_cast<const BgpReport&>(brief.report);
}

EntryKey asPathKey(Entry entry) {
    return {"forwarding", 0, 0, entry.router, entry.destination};
}

/// As it stands before anything is written.
MarkedEntry askedRoute(const Brief& brief, Entry entry) {
    const AsPathJudge judge(reportIn(brief), brief.step, entry.router, entry.destination);
    const bool hasExit = judge.hasRoute() && hasChoiceOfExit(brief.graph(), entry.router);
    return {.place = fill(Tr::tr("Forwarding table in %1, destination %2"), brief.name(entry.router),
                          brief.name(entry.destination)),
            .expected = hasExit ? judge.pathAnswer() + ", " + judge.exitAnswer() : judge.pathAnswer(),
            .isTelling = judge.hasRoute()};
}

void askRoutesOf(Node router, const Brief& brief, Scoring& scoring) {
    for (const Node prefix : foreignPrefixes(reportIn(brief).bgp(), brief.step, router)) {
        const MarkedEntry asked = askedRoute(brief, {router, prefix});
        scoring.ask(asPathKey({router, prefix}), asked.place, asked.expected);
    }
}

MarkedEntry markedRoute(const AnswerTable& table, int row, Entry entry, const Brief& brief) {
    const AsPathJudge judge(reportIn(brief), brief.step, entry.router, entry.destination);
    const auto cellOf = [&](RouteField field) {
        const AnswerCell& cell = table.rows[row].at(table.find(field));
        return cell.text.count('?') == cell.text.size() ? AnswerCell() : cell;
    };
    const AnswerCell path = cellOf(RouteField::SystemPath), exit = cellOf(RouteField::Exit),
                     hop = cellOf(RouteField::NextHop);
    MarkedEntry marked = askedRoute(brief, entry);
    marked.line = table.isSideways ? 0 : table.rows[row].line;
    QStringList texts{path.text, exit.text};
    texts.removeAll(QString());
    marked.written = texts.join(", ");

    const Finding finding = judge.judge(path, exit);
    const bool lacksExit = exit.text.isEmpty() && judge.hasRoute() && hasChoiceOfExit(brief.graph(), entry.router);
    // A next hop is not asked for, but one that contradicts the rest needs a look.
    const bool hasOddHop = hop.namesRouters() && !judge.isNextHop(hop.routers->back());
    // What has no column of its own may stand in another.
    const bool isIncomplete = path.text.isEmpty() || lacksExit;
    const bool mayStandElsewhere =
        !table.has(path.text.isEmpty() ? RouteField::SystemPath : RouteField::Exit) &&
        std::ranges::count_if(table.rows[row].cells, [](const AnswerCell& cell) { return !cell.isBlank(); }) > 2;
    marked.grade = finding        ? (finding->cause == Cause::Unreadable ? Grade::Unread : Grade::Wrong)
                   : isIncomplete ? (mayStandElsewhere ? Grade::Unread : Grade::Missing)
                   : hasOddHop    ? Grade::Unread
                                  : Grade::Right;
    if (marked.grade == Grade::Wrong) {
        marked.mistake = finding;
        marked.locus = {brief.trace.steps[brief.step].phase, entry.destination,
                        sendPacket(brief.trace, brief.step, entry.router, entry.destination).path};
    }
    // The verdict stands on the cell that is at fault, or else on the destination.
    const bool isPathAtFault = path.text.isEmpty() ? !finding : judge.judge(path, {}).has_value();
    const RouteField atFault = isPathAtFault          ? RouteField::SystemPath
                               : finding || lacksExit ? RouteField::Exit
                                                      : RouteField::NextHop;
    for (const RouteField field : marked.grade == Grade::Right
                                      ? std::vector{RouteField::SystemPath, RouteField::Exit}
                                      : std::vector{atFault})
        if (table.has(field))
            marked.spots.push_back({table.number, row, table.find(field)});
    if (marked.spots.empty())
        marked.spots.push_back({table.number, row, table.find(RouteField::Destination)});
    return marked;
}

/// One table, taken as one router's.
struct AsPathReading {
    AsPathReading(const AnswerTable& table, Node usual, const Brief& brief) {
        const Graph& graph = brief.graph();
        for (int row = 0; row < std::ssize(table.rows); ++row) {
            const AnswerRow& cells = table.rows[row];
            const AnswerCell& key = cells.at(table.find(RouteField::Destination));
            const Node router =
                table.has(RouteField::Router) ? cells.at(table.find(RouteField::Router)).label : usual;
            // One row may stand for several routers, or for a whole system.
            const std::span<const Node> prefixes = key.namesRouters()        ? std::span<const Node>(*key.routers)
                                                   : key.systems.size() == 1 ? graph.members(key.systems.front())
                                                                             : std::span<const Node>();
            if (router == noNode || prefixes.empty()) {
                strayLines.push_back(cells.line);
                continue;
            }
            // "2a–2c" may also mean the routers between them.
            if (key.namesRouters() && prefixes.size() > 1 && (key.text.contains('-') || key.text.contains(u'–')))
                strayLines.push_back(cells.line);
            routers.insert(router);
            const std::vector<System>& path = cells.at(table.find(RouteField::SystemPath)).systems;
            for (const Node prefix : prefixes) {
                const bool isOwn = graph.system(prefix) == graph.system(router) ||
                                   reportIn(brief).bgp().best(brief.step, router, prefix).path == AsPath::Empty;
                if (isOwn) {
                    misfit +=
                        path.empty() || path == std::vector{graph.system(router)} ? 0 : misfitOf(Grade::Wrong);
                    continue;
                }
                entries.emplace_back(Entry{router, prefix}, markedRoute(table, row, {router, prefix}, brief));
                misfit += misfitOf(entries.back().second.grade);
            }
        }
    }

    int misfit = 0;
    std::set<Node> routers;
    std::vector<std::pair<Entry, MarkedEntry>> entries;
    std::vector<int> strayLines;
};

/// The router that the title names, or the only one without a row. Otherwise noNode.
Node ownerOf(const AnswerTable& table, const Graph& graph) {
    std::vector<Node> unlisted = allBut(graph, noNode);
    for (const AnswerRow& row : table.rows)
        std::erase(unlisted, row.at(table.find(RouteField::Destination)).label);
    return table.router == noNode && unlisted.size() == 1 ? unlisted.front() : table.router;
}

/// Routers of one system differ in little but their exits, so the entries cannot tell a far exit from another
/// router's table. A table is therefore taken for another's only if nothing says whose it is.
AsPathReading bestReadingOf(const AnswerTable& table, const Brief& brief) {
    const Node owner = ownerOf(table, brief.graph());
    const bool isKnown = owner != noNode || brief.isRouterFixed || table.has(RouteField::Router);
    AsPathReading best(table, owner != noNode ? owner : brief.router, brief);
    for (const Node router : isKnown ? std::vector{brief.router} : brief.likelyRouters(table)) {
        if (best.misfit <= departure)
            break;
        AsPathReading other(table, router, brief);
        other.misfit += departure;
        const bool isBesideSource = router != brief.router && brief.trace.options().source &&
                                    brief.graph().system(router) == brief.graph().system(brief.router);
        if (other.misfit < best.misfit && !isBesideSource &&
            std::ranges::count(other.entries, Grade::Right, [](const auto& each) { return each.second.grade; }) > 1)
            best = std::move(other);
    }
    return best;
}

} // namespace

bool takesAsPaths(const AnswerTable& table) {
    return table.has(RouteField::SystemPath) || table.has(RouteField::Exit);
}

void askAsPaths(const Brief& brief, Scoring& scoring) {
    askRoutesOf(brief.router, brief, scoring);
}

void markAsPaths(const AnswerTables& tables, const Brief& brief, Scoring& scoring) {
    for (const AnswerTable* table : tables) {
        AsPathReading reading = bestReadingOf(*table, brief);
        for (const Node router : reading.routers)
            askRoutesOf(router, brief, scoring);
        for (auto& [entry, marked] : reading.entries)
            scoring.give(asPathKey(entry), std::move(marked));
        for (const int line : reading.strayLines)
            scoring.marks.unmarked << fill(Tr::tr("line %1"), line);
        for (int column = 0; column < std::ssize(table->headings); ++column) {
            const Heading& heading = table->headings[column];
            const bool isRead = heading.kind >= RouteField::SystemPath ||
                                (heading.kind == RouteField::NextHop && !heading.isGuessed);
            if (heading.kind >= RouteField::NextHop && !isRead)
                scoring.leaveUnmarked(*table, column);
        }
        if (!reading.routers.empty())
            scoring.marks.attempted << fill(
                Tr::tr("the AS paths of %1"),
                listOf(brief.graph(), std::vector(reading.routers.begin(), reading.routers.end())));
    }
}

} // namespace hopstep
