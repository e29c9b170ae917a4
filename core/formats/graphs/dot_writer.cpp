#include "core/formats/values.h"
#include "core/formats/writer.h"
#include "core/report/words.h"

#include <QRegularExpression>

namespace hopstep {
namespace {

/// Graphviz expands backslashes and entities in what it shows.
QString dotString(QString text) {
    static const QRegularExpression entityStart(R"(&(?=#?\w+;))");
    return '"' + text.replace('\\', "\\\\").replace('"', "\\\"").replace(entityStart, "&amp;") + '"';
}

/// NetworkX takes a cost from `weight`, which dot adds up in 32 bits and crashes on if they overflow.
bool fitsDotWeights(const Network& network) {
    constexpr double most = 2e8;
    double sum = 0;
    for (const Link& link : network.links())
        for (const Cost cost : {link.forward, link.backward})
            sum += cost.isFinite() ? cost.toDouble() : 0;
    return sum <= most;
}

/// Without semicolons: after the last one, pydot 1.4 finds a node named "\n".
Written writeDot(const Scenario& scenario) {
    const Network& network = scenario.network;
    const bool directed = isDirected(network);
    QString text = directed ? "digraph {\n" : "graph {\n";
    if (!scenario.title.empty())
        text += "  label=" + dotString(toText(scenario.title)) + '\n';
    const QStringList policies = policiesByRouter(scenario);
    QStringList names;
    for (const Router& router : network.routers()) {
        names << dotString(toText(router.name));
        text += "  " + names.back();
        // Graphviz would show a number of its own for such a name.
        if (router.name.starts_with('%'))
            text += " [label=" + names.back() + ']';
        if (router.system)
            text += " [as=" + dotString(toText(router.system->text)) + ']';
        if (const QString own = policies.value(names.size() - 1); !own.isEmpty())
            text += " [policies=" + dotString(own) + ']';
        if (router.position)
            text += " [pos=\"" + numberText(router.position->x) + ',' + numberText(0 - router.position->y) + "\"]";
        text += '\n';
    }
    const bool weighted = fitsDotWeights(network);
    // NetworkX would take an edge with dir=both for one way.
    for (const LinkEntry& entry : linkEntries(network, directed)) {
        text += "  " + names[entry.from] + (directed ? " -> " : " -- ") + names[entry.to] +
                " [label=" + dotString(entry.cost);
        if (weighted)
            text += ", weight=" + entry.cost;
        for (const auto& [name, value] : entry.details)
            text += ", " + name + '=' + dotString(value);
        if (entry.area)
            text += ", area=" + dotString(toText(entry.area->text));
        text += "]\n";
    }
    Written written{text.toUtf8() + "}\n"};
    if (!weighted)
        written.losses << Tr::tr("The costs are too large for Graphviz's weights, so they are only in the labels.");
    return written;
}

} // namespace

FormatWriter dotWriter() {
    return {{"dot", "Graphviz DOT", {"dot", "gv"}}, writeDot, true};
}

} // namespace hopstep
