#include "core/formats/file_names.h"
#include "core/formats/values.h"
#include "core/formats/writer.h"
#include "core/network/domains.h"
#include "core/report/words.h"

#include <QFileInfo>

#include <algorithm>

namespace hopstep {
namespace {

QList<FormatWriter> allWriters() {
    return {
        {{"hopstep", Tr::tr("Hopstep scenario"), {"hopstep"}},
         [](const Scenario& scenario) { return Written{writeScenario(scenario)}; }},
        linkListWriter(),
        matrixWriter(),
        dotWriter(),
        gmlWriter(),
        graphMlWriter(),
        mermaidWriter(),
        fencedMermaidWriter(),
    };
}

QList<std::pair<QString, QString>> detailsOf(const Link& link) {
    const auto mark = [](bool set) { return set ? std::optional(1.0) : std::nullopt; };
    const std::optional<double> values[] = {link.bandwidth, link.delay, link.distance, mark(link.satellite),
                                            mark(link.untrusted)};
    QList<std::pair<QString, QString>> details;
    for (qsizetype i = 0; i < linkDetailNames.size(); ++i)
        if (values[i])
            details.emplace_back(linkDetailNames[i], numberText(*values[i]));
    return details;
}

QStringList commonLosses(const Scenario& scenario, const FormatWriter& writer) {
    const auto& routers = scenario.network.routers();
    const auto& links = scenario.network.links();
    QStringList losses;
    const auto lose = [&](bool present, const QString& sentence) {
        if (present)
            losses << sentence;
    };
    lose(!writer.keepsTitle && !scenario.title.empty(), Tr::tr("This format does not keep the title."));
    if (!writer.keepsAttributes) {
        lose(std::ranges::any_of(routers, [](const Router& router) { return router.position.has_value(); }),
             Tr::tr("This format does not keep the positions of routers."));
        lose(std::ranges::any_of(links, [](const Link& link) { return !detailsOf(link).isEmpty(); }),
             Tr::tr("This format does not keep the bandwidth, delay, distance or marks of links."));
        lose(hasSystems(scenario.network), Tr::tr("This format does not keep the systems of routers."));
        lose(hasAreas(scenario.network), Tr::tr("This format does not keep the areas of links."));
    }
    lose(std::ranges::any_of(links, [](const Link& link) { return link.bend != 0; }),
         Tr::tr("This format does not keep the bends of links."));
    lose(std::ranges::any_of(
             routers, [](const Router& router) { return cleanName(toText(router.name)) != toText(router.name); }),
         Tr::tr("This format does not keep invisible characters in names, or spaces around them."));
    static const Options usual;
    lose(scenario.options != usual, Tr::tr("This format does not keep the algorithm and its options."));
    lose(!scenario.events.empty(), Tr::tr("This format does not keep events."));
    lose(!scenario.policies.empty() && (!writer.keepsAttributes || policiesByRouter(scenario).isEmpty()),
         Tr::tr("This format does not keep policies."));
    lose(!scenario.demands.empty(), Tr::tr("This format does not keep traffic demands."));
    lose(!scenario.notes.isEmpty() || !scenario.scenes.empty(), Tr::tr("This format does not keep notes."));
    lose(scenario.assignment.has_value(), Tr::tr("This format does not keep what the worksheet asks."));
    return losses;
}

} // namespace

std::vector<LinkEntry> linkEntries(const Network& network, bool split) {
    const auto spelt = [](Cost cost) { return cost.isFinite() ? toText(cost) : QString("inf"); };
    const bool withAreas = hasAreas(network);
    std::vector<LinkEntry> entries;
    for (const Link& link : network.links()) {
        const int a = network.indexOf(link.a), b = network.indexOf(link.b);
        const std::optional<AreaName> area = withAreas ? std::optional(link.area) : std::nullopt;
        const bool bothWays = link.forward == link.backward && !split;
        if (link.forward.isFinite() || !link.backward.isFinite())
            entries.push_back({a, b, bothWays, spelt(link.forward), detailsOf(link), area});
        if (link.backward.isFinite() && !bothWays)
            entries.push_back({b, a, false, spelt(link.backward), detailsOf(link), area});
    }
    return entries;
}

QStringList policiesByRouter(const Scenario& scenario) {
    constexpr qsizetype longest = 450; // Readers cut long values short, and an entity takes eight characters.
    const Network& network = scenario.network;
    auto systems = systemsOf(network);
    QStringList texts(scenario.policies.empty() ? 0 : network.routerCount());
    for (const Policy& policy : scenario.policies) {
        const QString text = toText(policyText(policy));
        if (text.contains(';') || !systems.contains(policy.a) || !systems.contains(policy.b))
            return {};
        QString &first = texts[network.indexOf(systems[policy.a].front())],
                &second = texts[network.indexOf(systems[policy.b].front())];
        QString& held = first.size() + text.size() < longest ? first : second;
        held += (held.isEmpty() ? "" : "; ") + text;
        if (held.size() > longest + 1)
            return {};
    }
    return texts;
}

bool isDirected(const Network& network) {
    return std::ranges::any_of(network.links(), [](const Link& link) { return link.forward != link.backward; });
}

QList<WritableFormat> writableFormats() {
    QList<WritableFormat> formats;
    for (const FormatWriter& writer : allWriters())
        formats << writer.format;
    return formats;
}

Written writeScenarioFor(const Scenario& scenario, const QString& path) {
    QStringList endings;
    for (const FormatWriter& writer : allWriters()) {
        endings << writer.format.endings;
        if (!writer.format.endings.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
            continue;
        Written written = writer.write(scenario);
        if (writer.format.key != "hopstep")
            written.losses << commonLosses(scenario, writer);
        return written;
    }
    throw errorFrom(
        fill(Tr::tr("The ending of %1 names no format. Use one of: %2"), path, '.' + endings.join(", .")));
}

QStringList saveScenario(const Scenario& scenario, const QString& path) {
    const Written written = writeScenarioFor(scenario, path);
    writeFileAtomically(path, written.data);
    return written.losses;
}

void writeFileAtomically(const QString& path, const QByteArray& data) {
    const QString reason = replaceFile(path, data);
    if (reason.isEmpty())
        return;
    if (isHeldOpen(path))
        throw errorFrom(fill(Tr::tr("%1 could not be saved, because another program has it open. Nothing was "
                                    "changed; close it there, or choose another name."),
                             path));
    throw errorFrom(fill(Tr::tr("%1 could not be saved: %2. Nothing was changed; try another folder or disk."),
                         path, reason.endsWith('.') ? reason.chopped(1) : reason));
}

} // namespace hopstep
