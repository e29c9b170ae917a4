#include "core/formats/values.h"
#include "core/marking/route_judging.h"
#include "core/marking/table_marking.h"
#include "core/marking/unmarked_columns.h"

#include <QRegularExpression>

#include <set>

namespace hopstep {
namespace {

using ForwardingColumn = AnswerColumn::Kind;

/// The router at which all of the table's links start, if they do and the table has no row for it.
Node routerOfLinks(const AnswerTable& table, const Spelling& spelling) {
    std::set<Node> starts, destinations;
    for (const AnswerRow& row : table.rows) {
        destinations.insert(spelling.router(table.cell(row, ForwardingColumn::Destination)));
        if (const auto ends = spelling.routers(table.cell(row, ForwardingColumn::Link)); ends && ends->size() == 2)
            starts.insert(ends->front());
    }
    return starts.size() == 1 && !destinations.contains(*starts.begin()) ? *starts.begin() : noNode;
}

/// The router that the title or a heading such as "Cost from x" names, or noNode.
Node statedRouter(const AnswerTable& table) {
    Node router = table.title.router;
    for (const AnswerColumn& column : table.header.columns)
        router = router == noNode ? column.owner : router;
    return router;
}

/// One row may stand for several destinations, as in "w, y, z". Empty if the text names none.
std::vector<Node> destinationsIn(const QString& text, const Spelling& spelling) {
    const std::vector<Node> named = spelling.routers(text).value_or(std::vector<Node>());
    return named.size() == 1 || text.contains(',') || text.contains(' ') ? named : std::vector<Node>();
}

/// Hopstep's own tables leave out the middle of a long path, and say where a packet comes to grief.
bool isAbridgedPath(const QString& text) {
    static const QRegularExpression abridged(R"(→ … →|\S \(\D+\)\z)");
    return text.contains(abridged);
}

Finding judgeForwardingCell(const ForwardingJudge& judge, const Spelling& spelling, Node router, Node to,
                            ForwardingColumn kind, const QString& text) {
    if (kind == ForwardingColumn::Cost) {
        const Claim claim = spelling.claim(text, false);
        if (Finding finding = judge.judgeCost(to, claim);
            finding || claim.routers.empty() || !judge.route(to).cost.isFinite())
            return finding;
        // "3 via x" may name the next hop or the predecessor.
        return judge.judgePredecessors(to, claim.routers) ? judge.judgeHops(to, claim.routers) : Finding();
    }
    std::optional<std::vector<Node>> named = spelling.routers(text);
    if (kind == ForwardingColumn::Path)
        return named && !named->empty() ? judge.judgePath(to, *named) : Finding();
    if (kind == ForwardingColumn::Predecessor)
        return named ? judge.judgePredecessors(to, *named) : judge.unreadable(to, text);
    if (!named && text.compare("direct", Qt::CaseInsensitive) == 0)
        named = {to};
    if (!named)
        return judge.unreadable(to, text);
    if (kind == ForwardingColumn::EqualHops && named->empty())
        return std::nullopt;
    // A link is written with both its ends.
    if (named->size() > 1 && std::erase(*named, router) == 0 && kind == ForwardingColumn::Link &&
        named->back() == to && judge.judgeHops(to, *named)) {
        const Finding finding = judge.judgeHops(to, std::span(*named).first(1));
        return finding ? finding
                       : Mistake{Cause::PredecessorAsNextHop,
                                 Tr::tr("That is the last link of the path. A router forwards on the first."),
                                 judge.solution(to)};
    }
    return judge.judgeHops(to, *named);
}

} // namespace

std::vector<AnswerTable> tablesByRound(const AnswerTable& table) {
    std::map<int, AnswerTable> rounds;
    std::set<std::pair<QString, QString>> entries;
    std::optional<int> time;
    for (const AnswerRow& row : table.rows) {
        if (const QString text = table.cell(row, ForwardingColumn::Step); !text.isEmpty())
            time = countIn(text) ? countIn(text) : TableTitle::timeIn(text);
        if (!time)
            return {table};
        rounds.try_emplace(*time, AnswerTable{table.header, {table.title.router, time}})
            .first->second.rows.push_back(row);
        entries.emplace(table.cell(row, ForwardingColumn::Router), table.cell(row, ForwardingColumn::Destination));
    }
    if (entries.size() == table.rows.size()) // The column may only number the rows.
        return {table};
    std::vector<AnswerTable> tables;
    for (auto& round : rounds)
        tables.push_back(std::move(round.second));
    return tables;
}

Marking markForwarding(const AnswerTable& table, const Trace& trace, int step) {
    const Graph& graph = trace.graph;
    const Spelling spelling(graph);
    Node usual = statedRouter(table);
    if (usual == noNode)
        usual = routerOfLinks(table, spelling);
    if (usual == noNode)
        usual = graph.nodeOrFirst(trace.options().source);

    Marking marks;
    std::map<Node, ForwardingJudge> judges;
    std::set<Entry> answered;
    Node router = usual;
    for (const AnswerRow& row : table.rows) {
        const QString owner = table.cell(row, ForwardingColumn::Router),
                      destination = table.cell(row, ForwardingColumn::Destination);
        router = owner.isEmpty() ? router : spelling.router(owner);
        const std::vector<Node> destinations = destinationsIn(destination, spelling);
        if (router == noNode || destinations.empty()) {
            marks.record(Mistake{Cause::Unreadable, fill(Tr::tr("“%1” is not a router of this network."),
                                                         shortened(destinations.empty() ? destination : owner))},
                         Tr::tr("Destination"), row.line);
            continue;
        }
        const ForwardingJudge& judge = judges.try_emplace(router, trace, step, router).first->second;
        for (const Node to : destinations) {
            Finding finding;
            bool isEmpty = true;
            for (int i = 0; i < row.cells.size(); ++i) {
                const AnswerColumn& column = table.header.columns[i];
                const QString& text = row.cells[i];
                if (!column.describesRoute())
                    continue;
                isEmpty = isEmpty && text.isEmpty();
                if (column.kind == ForwardingColumn::Path && !spelling.routers(text) && !isAbridgedPath(text))
                    marks.unmarked << columnMention(column.text);
                if (!finding)
                    finding = judgeForwardingCell(judge, spelling, router, to, column.kind, text);
            }
            if (isEmpty && (finding || judge.route(to).cost.isFinite()))
                continue;
            if (to != router)
                answered.insert({router, to});
            marks.record(finding,
                         fill(Tr::tr("Forwarding table in %1, destination %2"), graph.name(router), graph.name(to)),
                         row.line);
        }
    }
    marks.asked = std::max(1, static_cast<int>(judges.size())) * (graph.size() - 1);
    marks.missing = marks.asked - static_cast<int>(answered.size());
    if (usual != graph.nodeOrFirst(trace.options().source) && statedRouter(table) == noNode)
        marks.notes << fill(Tr::tr("The links start at %1, so this is marked as its forwarding table."),
                            graph.name(usual));
    return marks;
}

} // namespace hopstep
