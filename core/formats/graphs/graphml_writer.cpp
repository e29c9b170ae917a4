#include "core/formats/values.h"
#include "core/formats/writer.h"
#include "core/network/domains.h"
#include "core/report/words.h"

#include <QXmlStreamWriter>

namespace hopstep {
namespace {

Written writeGraphMl(const Scenario& scenario) {
    const Network& network = scenario.network;
    Written written;
    QXmlStreamWriter xml(&written.data);
    const auto declare = [&](const QString& owner, const QString& id, const QString& name, const QString& type) {
        xml.writeEmptyElement("key");
        xml.writeAttribute("id", id);
        xml.writeAttribute("for", owner);
        xml.writeAttribute("attr.name", name);
        xml.writeAttribute("attr.type", type);
    };
    const auto data = [&](const QString& key, const QString& value) {
        xml.writeStartElement("data");
        xml.writeAttribute("key", key);
        xml.writeCharacters(value);
        xml.writeEndElement();
    };
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("graphml");
    xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
    declare("graph", "title", "name", "string");
    declare("node", "label", "label", "string");
    for (const char* axis : {"x", "y"})
        declare("node", axis, axis, "double");
    for (const QString& name : QStringList{"weight"} + linkDetailNames)
        declare("edge", name, name, "double");
    if (hasSystems(network))
        declare("node", "as", "as", "string");
    const QStringList policies = policiesByRouter(scenario);
    if (!policies.isEmpty())
        declare("node", "policies", "policies", "string");
    if (hasAreas(network))
        declare("edge", "area", "area", "string");

    // NetworkX refuses a graph that mixes directed and undirected edges.
    const bool directed = isDirected(network);
    xml.writeStartElement("graph");
    xml.writeAttribute("edgedefault", directed ? "directed" : "undirected");
    if (!scenario.title.empty())
        data("title", cleanName(toText(scenario.title)));
    for (int i = 0; i < network.routerCount(); ++i) {
        const Router& router = network.routers()[i];
        xml.writeStartElement("node");
        // NetworkX names a node by its id, and Gephi and yEd by its label.
        xml.writeAttribute("id", toText(router.name));
        data("label", toText(router.name));
        if (router.system)
            data("as", toText(router.system->text));
        if (!policies.value(i).isEmpty())
            data("policies", policies[i]);
        if (router.position) {
            data("x", numberText(router.position->x));
            data("y", numberText(router.position->y));
        }
        xml.writeEndElement();
    }
    for (const LinkEntry& entry : linkEntries(network, directed)) {
        xml.writeStartElement("edge");
        xml.writeAttribute("source", toText(network.routers()[entry.from].name));
        xml.writeAttribute("target", toText(network.routers()[entry.to].name));
        data("weight", entry.cost == "inf" ? "Infinity" : entry.cost);
        for (const auto& [name, value] : entry.details)
            data(name, value);
        if (entry.area)
            data("area", toText(entry.area->text));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return written;
}

} // namespace

FormatWriter graphMlWriter() {
    return {{"graphml", "GraphML", {"graphml"}}, writeGraphMl, true};
}

} // namespace hopstep
