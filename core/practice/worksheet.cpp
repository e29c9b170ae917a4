#include "core/practice/worksheet.h"

#include "core/marking/route_judging.h"
#include "core/report/marks.h"
#include "core/routing/dijkstra_trace.h"

namespace hopstep {
namespace {

/// Lays out the tables from the graph alone. With a trace, it fills them in as well.
class SheetTables {
public:
    SheetTables(const Scenario& exercise, const Trace* trace)
        : m_graph(exercise.network), m_trace(trace), m_source(m_graph.nodeOrFirst(exercise.options.source)),
          m_destination(m_graph.nodeOrFirst(exercise.options.destination)) {}

    Table steps() const {
        const bool isNarrow = m_graph.size() > 7;
        std::vector<Column> columns{{Tr::tr("Step")},
                                    {"N′", Column::Align::Left, noNode, QString(m_graph.size() + 2, '0')}};
        for (const Node v : allBut(m_source))
            columns.push_back({fill(isNarrow ? "%1" : "D(%1), p(%1)", m_graph.name(v)), Column::Align::Centre, v,
                               isNarrow ? "00, 0" : "000, 00"});
        std::vector<std::vector<Cell>> rows;
        for (int step = 0; step < m_graph.size(); ++step) {
            std::vector<Cell>& row = rows.emplace_back(std::vector<Cell>{{toText(step)}});
            if (m_trace) {
                const DijkstraRun& run = static_cast<const DijkstraTrace*>(m_trace)->runs.front();
                row.push_back({namesOf(m_graph, std::span(run.order).first(step + 1)).join(QString())});
                for (const Node v : allBut(m_source))
                    row.push_back(estimateCell(run, step, v));
            }
            row.resize(columns.size());
        }
        return Table::of(isNarrow ? Tr::tr("Steps: D(v), p(v) for each router v") : Tr::tr("Steps"),
                         std::move(columns), std::move(rows));
    }

    Table forwarding() const {
        const EqualHops hops = m_trace ? m_trace->equalHops(m_trace->lastStep(), m_source) : EqualHops();
        std::vector<std::vector<Cell>> rows;
        for (const Node to : allBut(m_source))
            rows.push_back(
                {{toText(m_graph.name(to))},
                 {m_trace ? namesOf(m_graph, hops[to]).join(" / ") : QString()},
                 {m_trace ? toText(m_trace->route(m_trace->lastStep(), m_source, to).cost) : QString()}});
        return Table::of(
            fill(Tr::tr("Forwarding table in %1"), m_graph.name(m_source)),
            {{Tr::tr("Destination")}, {Tr::tr("Next hop")}, {.header = Tr::tr("Cost"), .widest = "000000"}},
            std::move(rows));
    }

    /// No least-cost path has more than n − 1 links, so this many rounds always suffice.
    std::vector<Table> rounds() const {
        std::vector<Column> columns{{Tr::tr("From")}};
        for (const Node y : allBut(noNode))
            columns.push_back({toText(m_graph.name(y)), Column::Align::Centre, y, "00"});
        std::vector<Table> tables;
        for (int t = 0; t < m_graph.size() - 1; ++t) {
            std::vector<std::vector<Cell>> rows;
            for (const Node x : allBut(noNode)) {
                rows.push_back({{toText(m_graph.name(x))}});
                for (const Node y : allBut(noNode))
                    rows.back().push_back(costCell(0, t, {x, y}));
            }
            tables.push_back(Table::of(fill("t = %1", t), columns, std::move(rows)));
        }
        return tables;
    }

    Table change() const {
        std::vector<Column> columns{{"t", Column::Align::Centre, noNode, Tr::tr("before")}};
        for (const Node x : allBut(m_destination))
            columns.push_back({vectorSymbol(m_graph, {x, m_destination}), Column::Align::Centre, x, "00000"});
        std::vector<std::vector<Cell>> rows;
        for (int t = -1; t < ExerciseSpec::roundsAfterChange; ++t) {
            rows.push_back({{t < 0 ? Tr::tr("before") : toText(t)}});
            for (const Node x : allBut(m_destination))
                rows.back().push_back(costCell(1, t, {x, m_destination}));
        }
        return Table::of(fill(Tr::tr("Costs to %1"), m_graph.name(m_destination)), std::move(columns),
                         std::move(rows));
    }

private:
    std::vector<Node> allBut(Node left) const {
        std::vector<Node> routers;
        for (Node v = 0; v < m_graph.size(); ++v)
            if (v != left)
                routers.push_back(v);
        return routers;
    }

    Cell estimateCell(const DijkstraRun& run, int step, Node v) const {
        if (run.isSettled(step, v))
            return {};
        const Estimate estimate = run.estimate(step, v);
        return {estimate.predecessor == noNode ? toText(estimate.cost)
                                               : fill("%1, %2", estimate.cost, m_graph.name(estimate.predecessor)),
                run.isSettled(step + 1, v) ? Role::Chosen : Roles()};
    }

    /// t = −1 is the end of the phase before.
    Cell costCell(int phase, int t, Entry entry) const {
        if (!m_trace)
            return {};
        const int step = m_trace->phases[phase].firstStep + t;
        const auto at = [&](int when) {
            return m_trace->route(std::min(when, m_trace->lastStep()), entry.router, entry.destination).cost;
        };
        return {toText(at(step)), step > 0 && t >= 0 && at(step) != at(step - 1) ? Role::Changed : Roles()};
    }

    Graph m_graph;
    const Trace* m_trace;
    Node m_source;
    Node m_destination;
};

std::vector<Table> tablesOfSheet(const Scenario& exercise, Topic topic, const Trace* trace) {
    const SheetTables make(exercise, trace);
    if (topic == Topic::LinkChange)
        return {make.change()};
    std::vector<Table> tables = topic == Topic::Dijkstra ? std::vector{make.steps()} : make.rounds();
    tables.push_back(make.forwarding());
    return tables;
}

QStringList tasksOf(const Scenario& exercise, Topic topic) {
    const Network& network = exercise.network;
    const Graph graph(network);
    const std::string& source = graph.name(graph.nodeOrFirst(exercise.options.source));
    if (topic == Topic::Dijkstra)
        return {fill(Tr::tr("Run Dijkstra's algorithm from %1. In each step, write N′, and D(v), p(v) for every "
                            "router v outside N′. If there is a tie, either choice is right."),
                     source),
                fill(Tr::tr("Then fill in the forwarding table in %1."), source)};
    if (topic == Topic::DistanceVector)
        return {Tr::tr("The routers run distance vector in rounds. At t = 0 each knows only its own links. In each "
                       "later round, it uses the vectors that its neighbours had in the round before."),
                fill(Tr::tr("For each round, write every router's own vector as a row. If nothing changes any "
                            "more, repeat the last table. Then fill in the forwarding table in %1."),
                     source)};
    const Event& change = exercise.events.front();
    const std::string& destination = graph.name(graph.nodeOrFirst(exercise.options.destination));
    return {fill(Tr::tr("The routers run distance vector in rounds, without poisoned reverse, and have converged. "
                        "Write each router's cost to %1 in the first row."),
                 destination),
            fill(Tr::tr("Then the cost of the link %1–%2 changes from %3 to %4. At t = 0 only %1 and %2 recompute. "
                        "In each later round, every router uses the vectors of the round before. Fill in the other "
                        "rows; if nothing changes any more, repeat the last one."),
                 network.name(change.a), network.name(change.b), network.link(change.a, change.b)->forward,
                 change.cost)};
}

} // namespace

Worksheet worksheetFor(const Scenario& exercise, Topic topic) {
    return {toText(exercise.title),   false,
            exercise.network,         Picture::plain(exercise.network),
            tasksOf(exercise, topic), tablesOfSheet(exercise, topic, nullptr)};
}

Worksheet keyFor(const Scenario& exercise, Topic topic) {
    const std::shared_ptr<const Trace> trace = simulate(exercise);
    Worksheet key{toText(exercise.title),           true, exercise.network,
                  Picture::plain(exercise.network), {},   tablesOfSheet(exercise, topic, trace.get())};
    Marks marks(*trace, key.picture);
    marks.costs(trace->lastStep());
    const Graph& graph = trace->graph;
    const bool toCentre = topic == Topic::LinkChange;
    const Node centre = graph.nodeOrFirst(toCentre ? exercise.options.destination : exercise.options.source);
    const DijkstraRun tree = dijkstra(graph, trace->phases.back().topology.actual(), centre);
    for (const Node v : std::span(tree.order).subspan(1)) {
        const Node p = tree.estimate(tree.lastStep(), v).predecessor;
        marks.flow(toCentre ? v : p, toCentre ? p : v, Flow::Route);
    }
    key.paragraphs << fill(
        topic == Topic::Dijkstra
            ? Tr::tr("The arrows show the least-cost paths from %1. In each row, the least D is outlined.")
        : toCentre
            ? Tr::tr("The arrows show the routes to %1 after the change. Costs that change in a round are in bold.")
            : Tr::tr("The arrows show the least-cost paths from %1. Costs that change in a round are in bold."),
        graph.name(centre));
    if (interestOf(exercise, topic).ties > 0)
        key.paragraphs << Tr::tr("There is a tie, so other choices of equal cost are right too. Hopstep accepts "
                                 "them all when it marks an answer.");
    return key;
}

} // namespace hopstep
