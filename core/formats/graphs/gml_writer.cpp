// Written here because igraph's writer cannot nest "graphics", and leaves text outside ASCII unescaped.
#include "core/formats/values.h"
#include "core/formats/writer.h"
#include "core/report/words.h"

namespace hopstep {
namespace {

QString gmlString(const std::string& utf8) {
    QString text = "\"";
    for (const uint code : toText(utf8).toUcs4())
        text += code < ' ' || code > '~' || code == '"' || code == '&' ? "&#" + toText(code) + ';'
                                                                       : QString(QChar(code));
    return text + '"';
}

/// GML wants a point in a number with an exponent, and in one past 32 bits.
QString gmlNumber(QString number) {
    if (number == "inf")
        return "+INF";
    if (!number.contains('.') && (number.contains('e') || number.size() > 9))
        number.insert(number.contains('e') ? number.indexOf('e') : number.size(), ".0");
    return number;
}

Written writeGml(const Scenario& scenario) {
    const Network& network = scenario.network;
    const bool directed = isDirected(network);
    QString text = "graph [\n  directed " + toText(directed ? 1 : 0) + '\n';
    if (!scenario.title.empty())
        text += "  label " + gmlString(scenario.title) + '\n';
    const QStringList policies = policiesByRouter(scenario);
    for (int i = 0; i < network.routerCount(); ++i) {
        const Router& router = network.routers()[i];
        text += "  node [ id " + toText(i) + " label " + gmlString(router.name);
        if (router.system)
            text += " as " + gmlString(router.system->text);
        if (!policies.value(i).isEmpty())
            text += " policies " + gmlString(policies[i].toStdString());
        if (router.position)
            text += " graphics [ x " + gmlNumber(numberText(router.position->x)) + " y " +
                    gmlNumber(numberText(router.position->y)) + " ]";
        text += " ]\n";
    }
    for (const LinkEntry& entry : linkEntries(network, directed)) {
        text += "  edge [ source " + toText(entry.from) + " target " + toText(entry.to) + " weight " +
                gmlNumber(entry.cost);
        for (const auto& [name, value] : entry.details)
            text += ' ' + name + ' ' + gmlNumber(value);
        if (entry.area)
            text += " area " + gmlString(entry.area->text);
        text += " ]\n";
    }
    return {text.toLatin1() + "]\n"};
}

} // namespace

FormatWriter gmlWriter() {
    return {{"gml", "GML", {"gml"}}, writeGml, true};
}

} // namespace hopstep
