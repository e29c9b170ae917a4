#include "core/practice/worksheet.h"

#include "core/network/domains.h"
#include "core/report/overlay.h"
#include "core/report/writers/csv_cells.h"
#include "core/report/writers/table_writers.h"
#include "core/seam/protocol.h"
#include "core/simulation/dijkstra.h"

#include <numeric>

namespace hopstep {

QString Worksheet::keyLabel() const {
    return seed ? fill(Tr::tr("Answer key, seed %1"), *seed) : Tr::tr("Answer key");
}

std::vector<std::pair<QString, QString>> Worksheet::fields() const {
    std::vector<std::pair<QString, QString>> all{{Tr::tr("Variant"), toText(variant)}};
    if (!isKey)
        all.insert(all.end(), {{Tr::tr("Name"), QString()}, {Tr::tr("ID"), QString()}});
    if (seed)
        all.emplace_back(Tr::tr("Seed"), toText(*seed));
    return all;
}

QString Worksheet::linksText() const {
    QStringList links;
    for (const Link& link : network.links())
        links << fill("%1–%2 %3", network.name(link.a), network.name(link.b), link.forward);
    QStringList sentences{fill(Tr::tr("The links and their costs: %1."), links.join(", "))};
    if (hasSystems(network)) {
        QStringList systems;
        for (const auto& [system, routers] : systemsOf(network)) {
            QStringList names;
            for (const RouterId router : routers)
                names << toText(network.name(router));
            systems << fill("%1 (%2)", system.text, names.join(", "));
        }
        sentences << fill(Tr::tr("The systems and their routers: %1."), systems.join(", "));
    }
    for (const Policy& policy : *picture.policies)
        sentences << fill(policy.kind == Policy::Kind::Customer ? Tr::tr("%1 pays %2.")
                          : policy.kind == Policy::Kind::Peer   ? Tr::tr("%1 and %2 are peers.")
                                                                : Tr::tr("%1 prefers %2."),
                          policy.a.text, policy.b.text);
    return sentences.join(' ');
}

int linesInRow(const Table& table) {
    qsizetype longest = 1;
    for (const Column& column : table.columns)
        longest = std::max(longest, column.widest.size());
    return static_cast<int>(longest - 1) / longestWorksheetLine + 1;
}

std::vector<Node> allBut(const Graph& graph, Node left) {
    std::vector<Node> routers(graph.size());
    std::iota(routers.begin(), routers.end(), 0);
    std::erase(routers, left);
    return routers;
}

Table forwardingToFill(const Graph& graph, Node source, const Trace* trace) {
    const EqualHops hops = trace ? trace->equalHops(trace->lastStep(), source) : EqualHops();
    std::vector<std::vector<Cell>> rows;
    for (const Node to : allBut(graph, source))
        rows.push_back({{toText(graph.name(to))},
                        {trace ? namesOf(graph, hops[to]).join(" / ") : QString()},
                        {trace ? toText(trace->route(trace->lastStep(), source, to).cost) : QString()}});
    return Table::of(
        fill(Tr::tr("Forwarding table in %1"), graph.name(source)),
        {{Tr::tr("Destination")}, {Tr::tr("Next hop")}, {.header = Tr::tr("Cost"), .widest = "000000"}},
        std::move(rows));
}

Worksheet worksheetFor(const Scenario& exercise, const Topic& topic) {
    const Assignment assignment = assignmentOf(exercise).value();
    const TopicTable& asked = tableOf(topic, assignment.tables.front());
    return {.title = toText(exercise.title),
            .network = exercise.network,
            .picture = Picture::plain(std::make_shared<const Scenario>(exercise)),
            .paragraphs = asked.tasks(exercise),
            .tables = asked.tables(exercise, nullptr),
            .variant = assignment.variant};
}

Worksheet keyFor(const Scenario& exercise, const Topic& topic) {
    const Assignment assignment = assignmentOf(exercise).value();
    const TopicTable& asked = tableOf(topic, assignment.tables.front());
    const std::shared_ptr<const Trace> trace = simulate(exercise);
    Worksheet key{.title = toText(exercise.title),
                  .isKey = true,
                  .network = exercise.network,
                  .picture = Picture::plain(trace->scenario),
                  .tables = asked.tables(exercise, trace.get()),
                  .variant = assignment.variant,
                  .seed = assignment.seed};
    Overlay overlay(*trace, key.picture);
    overlay.costs(trace->lastStep());
    const Graph& graph = trace->graph;
    const bool toCentre = topic.changesLink;
    const Node centre = graph.nodeOrFirst(assignment.router);
    const DijkstraRun tree = dijkstra(graph, trace->phases.back().topology.actual(), centre);
    for (const Node v : allBut(graph, centre)) {
        const std::vector<Node> way = protocolOf(exercise.options).followsPolicies
                                          ? sendPacket(*trace, trace->lastStep(), centre, v).path
                                          : tree.path(tree.lastStep(), v);
        for (std::size_t i = 1; i < way.size(); ++i)
            overlay.flow(way[toCentre ? i : i - 1], way[toCentre ? i - 1 : i], Flow::Route);
    }
    key.paragraphs << fill(translated(asked.keyNote), graph.name(centre));
    if (topic.interest(exercise).ties > 0)
        key.paragraphs << translated(topic.tieNote);
    return key;
}

QByteArray worksheetCsv(const Worksheet& sheet) {
    QString text = QChar(QChar::ByteOrderMark);
    // A key's paragraphs tell of arrows and type, which CSV does not have.
    for (const QString& line : QStringList{sheet.title} + (sheet.isKey ? QStringList() : sheet.paragraphs) +
                                   QStringList{sheet.linksText()})
        text += csvCell(line) + '\n';
    text += '\n';
    for (const auto& [label, value] : sheet.fields())
        text += csvCell(label) + ',' + csvCell(value) + '\n';
    for (const Table& table : sheet.tables)
        text += '\n' + titledText(table, TextFormat::Csv);
    return text.toUtf8();
}

} // namespace hopstep
