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

Written writeDot(const Scenario& scenario) {
    const Network& network = scenario.network;
    const bool directed = isDirected(network);
    QString text = directed ? "digraph {\n" : "graph {\n";
    if (!scenario.title.empty())
        text += "  label=" + dotString(toText(scenario.title)) + ";\n";
    QStringList names;
    for (const Router& router : network.routers()) {
        names << dotString(toText(router.name));
        text += "  " + names.back();
        if (router.position)
            text += " [pos=\"" + numberText(router.position->x) + ',' + numberText(0 - router.position->y) + "\"]";
        text += ";\n";
    }
    for (const LinkEntry& entry : linkEntries(network, false)) {
        text += "  " + names[entry.from] + (directed ? " -> " : " -- ") + names[entry.to] +
                " [label=" + dotString(entry.cost);
        if (directed && entry.bothWays)
            text += ", dir=both";
        for (const auto& [name, value] : entry.details)
            text += ", " + name + '=' + dotString(value);
        text += "];\n";
    }
    return {text.toUtf8() + "}\n"};
}

} // namespace

FormatWriter dotWriter() {
    return {{"dot", "Graphviz DOT", {"dot", "gv"}}, writeDot, true};
}

} // namespace hopstep
