#include "core/formats/draft.h"
#include "core/formats/link_values.h"
#include "core/formats/plausibility.h"
#include "core/formats/values.h"
#include "core/layout/geography.h"
#include "core/layout/placement.h"
#include "core/network/names.h"
#include "core/network/size_limits.h"
#include "core/report/words.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <array>
#include <cmath>

namespace hopstep {
namespace {

std::optional<Coordinates> coordinatesOf(const Attributes& attributes) {
    const auto latitude = finiteNumber(attributes.value({u"latitude", u"lat"}));
    const auto longitude = finiteNumber(attributes.value({u"longitude", u"lon", u"lng", u"long"}));
    if (!latitude || !longitude || std::abs(*latitude) > 90 || std::abs(*longitude) > 360)
        return std::nullopt;
    return Coordinates{*latitude, *longitude};
}

std::optional<Point> drawnPositionOf(const Attributes& attributes, bool yGrowsUpward) {
    const QStringList pair = attributes.value({u"pos", u"position"}).remove(u'!').split(u',');
    const bool paired = pair.size() >= 2;
    const auto x = finiteNumber(paired ? pair[0] : attributes.value({u"x", u"positionX", u"graphics_x"}));
    const auto y = finiteNumber(paired ? pair[1] : attributes.value({u"y", u"positionY", u"graphics_y"}));
    constexpr double farthest = 1e9;
    if (!x || !y || std::abs(*x) > farthest || std::abs(*y) > farthest)
        return std::nullopt;
    return Point{*x, yGrowsUpward ? 0 - *y : *y};
}

/// OSPF also writes the backbone as an address. In a table, a column of this name may be anything.
AreaName areaOf(const Draft::Edge& edge, const Draft& draft) {
    const QString name = draft.columns.isEmpty() ? cleanName(edge.attributes.value({u"area"})) : QString();
    return name.isEmpty() || name == u"0.0.0.0" ? AreaName() : AreaName{name.toStdString()};
}

void addDraftRouters(const Draft& draft, ReaderInput& input, Reading& reading) {
    QStringList labels;
    for (const Draft::Node& node : draft.nodes) {
        const QString label =
            cleanName(node.attributes.value({u"label", u"mainText", u"name", u"LabelGraphics_text"}));
        labels << (label.isEmpty() ? cleanName(node.id) : label);
    }
    Network& network = reading.scenario.network;
    const QSet<QString> taken(labels.begin(), labels.end());
    QHash<QString, int> lastSuffix;
    NoteExamples renamed;
    for (qsizetype i = 0; i < labels.size(); ++i) {
        input.line = draft.nodes[i].line;
        QString name = labels[i];
        if (network.find(name.toStdString())) {
            const QList<uint> whole = labels[i].toUcs4();
            const std::u32string stem(whole.begin(),
                                      whole.begin() + std::min<qsizetype>(whole.size(), limits::nameLength - 8));
            int& suffix = lastSuffix[QString::fromStdU32String(stem)];
            do
                name = QString::fromStdU32String(stem) + ' ' + toText(++suffix + 1);
            while (taken.contains(name));
            renamed.add(name);
        }
        const RouterId router = network.addRouter(name.toStdString());
        if (const QString system = cleanName(draft.nodes[i].attributes.value({u"as", u"asn"})); !system.isEmpty())
            network.setSystem(router, SystemName{system.toStdString()});
    }
    if (renamed)
        reading.notes << fill(Tr::tr("Repeated names were given a number: %1."), renamed.text());
}

void noteCaseTwins(Reading& reading) {
    QHash<QString, QString> firstSpelling;
    NoteExamples twins;
    for (const Router& router : reading.scenario.network.routers()) {
        const QString name = toText(router.name);
        QString& first = firstSpelling[name.toCaseFolded()];
        if (first.isEmpty())
            first = name;
        else
            twins.add(first + u'/' + name);
    }
    if (twins)
        reading.notes << fill(Tr::tr("Names that differ only by letter case are separate routers: %1."),
                              twins.text());
}

/// A list looks directed if it gives some links in both directions and others not, or if it says so.
void noteOneSidedLinks(const Draft& draft, const QString& text, Reading& reading) {
    static const QRegularExpression saysSo(R"(\b(directed|digraph|one.way)\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    std::vector<std::pair<int, int>> listed;
    for (const Draft::Edge& edge : draft.edges)
        if (edge.direction == EdgeDirection::BothUnlessListed && edge.from != edge.to)
            listed.emplace_back(edge.from, edge.to);
    std::ranges::sort(listed);
    const std::vector<Router>& routers = reading.scenario.network.routers();
    NoteExamples oneSided;
    bool hasTwoSided = false;
    for (const auto& [from, to] : listed) {
        if (std::ranges::binary_search(listed, std::pair(to, from)))
            hasTwoSided = true;
        else
            oneSided.add(toText(routers[from].name + "–" + routers[to].name));
    }
    // A file that marks its one-way links leaves no doubt.
    const bool hasArrows = std::ranges::count(draft.edges, EdgeDirection::OneWay, &Draft::Edge::direction) > 0;
    if (oneSided && !hasArrows &&
        (hasTwoSided || draft.listsNeighbours ||
         (!draft.separator.isNull() && text.left(sniffLength).contains(saysSo))))
        reading.notes << fill(Tr::tr("Links that are given in one direction only run both ways: %1. If they do "
                                     "not, choose one-way links (--one-way)."),
                              oneSided.text());
}

/// Gathers the edges between two routers into one link.
struct MergedLink {
    Link link;
    /// For each way, the cheapest cost that the file states, and the cheapest that follows from the other way.
    std::array<std::optional<Cost>, 2> stated, implied;
    bool parallel = false;

    void add(const Link& edge, EdgeDirection direction) {
        const auto lower = [&](std::optional<Cost>& slot) {
            slot = std::min(slot.value_or(edge.forward), edge.forward);
        };
        const int way = edge.a == link.a ? 0 : 1;
        parallel |= stated[way] || (direction == EdgeDirection::Both && stated[1 - way]);
        lower(stated[way]);
        if (direction != EdgeDirection::OneWay)
            lower(direction == EdgeDirection::Both ? stated[1 - way] : implied[1 - way]);
        // Speed, delay and marks come from the cheapest edge, and among equals from the fastest.
        if (edge.forward < link.forward || (edge.forward == link.forward && edge.bandwidth > link.bandwidth)) {
            const Link before = std::exchange(link, edge);
            link.a = before.a;
            link.b = before.b;
        }
    }
    void addEachWay(Link edge) {
        add(edge, EdgeDirection::OneWay);
        std::swap(edge.a, edge.b);
        std::swap(edge.forward, edge.backward);
        add(edge, EdgeDirection::OneWay);
    }
    Link result() const {
        Link merged = link;
        merged.forward = stated[0].value_or(implied[0].value_or(Cost::infinity()));
        merged.backward = stated[1].value_or(implied[1].value_or(Cost::infinity()));
        return merged;
    }
};

void addDraftLinks(const Draft& draft, const std::vector<std::optional<Coordinates>>& places, ReaderInput& input,
                   Reading& reading) {
    Network& network = reading.scenario.network;
    input.line = 0;
    LinkValues values(draft, input.options.costColumn);
    QStringList names;
    for (const Router& router : network.routers())
        names << toText(router.name);
    std::vector<MergedLink> merged;
    NoteExamples loops, parallels;
    for (const Draft::Edge& edge : draft.edges) {
        Job::report(input.job);
        input.line = edge.line;
        const QString label = names[edge.from] + u'–' + names[edge.to];
        Link link;
        try {
            link = values.linkFor(edge, label);
        } catch (const Error& error) {
            throw edge.line ? error : errorFrom(fill(Tr::tr("Link %1: %2"), label, describe(error)));
        }
        if (edge.from == edge.to) {
            loops.add(names[edge.from]);
            continue;
        }
        link.area = areaOf(edge, draft);
        link.a = network.routers()[edge.from].id;
        link.b = network.routers()[edge.to].id;
        if (!link.distance && places[edge.from] && places[edge.to])
            link.distance = kilometresBetween(*places[edge.from], *places[edge.to]);
        if (!network.link(link.a, link.b)) {
            network.addLink(link);
            merged.push_back({link});
        }
        MergedLink& target = merged[network.linkIndex(link.a, link.b)];
        const bool counted = target.parallel;
        if (values.statesWayBack(edge))
            target.addEachWay(link);
        else
            target.add(link, input.options.oneWay && edge.direction == EdgeDirection::BothUnlessListed
                                 ? EdgeDirection::OneWay
                                 : edge.direction);
        if (target.parallel && !counted)
            parallels.add(label);
    }
    input.line = 0;
    for (const MergedLink& each : merged)
        network.updateLink(each.result());
    values.report(reading);
    if (parallels)
        reading.notes << fill(Tr::tr("Parallel links were merged into the cheapest: %1."), parallels.text());
    if (loops)
        reading.notes << fill(Tr::tr("Links from a router to itself were dropped: %1."), loops.text());
}

void placeDraft(const Draft& draft, const std::vector<std::optional<Coordinates>>& places, Job* job,
                Reading& reading) {
    Sketch drawn;
    for (const Draft::Node& node : draft.nodes)
        drawn.push_back(drawnPositionOf(node.attributes, draft.yGrowsUpward));
    const auto known = [](const Sketch& sketch) {
        return std::ranges::count_if(sketch, [](const auto& point) { return point.has_value(); });
    };
    const Sketch map = project(places);
    const Sketch& sketch = known(drawn) >= known(map) ? drawn : map;
    Network& network = reading.scenario.network;
    placeRouters(network, sketch, job);

    NoteExamples unplaced;
    for (int i = 0; i < network.routerCount(); ++i)
        if (!sketch[i])
            unplaced.add(toText(network.routers()[i].name));
    if (unplaced && known(sketch) > 0)
        reading.notes << fill(Tr::tr("Routers without a position were placed near their neighbours: %1."),
                              unplaced.text());
}

/// All or none, since a part of them would give routes that nobody meant.
void addDraftPolicies(const Draft& draft, Reading& reading) {
    const Network& network = reading.scenario.network;
    const QString failure = failureOf([&] {
        std::vector<Policy> policies;
        for (const Draft::Node& node : draft.nodes)
            for (const QString& text : node.attributes.value({u"policies"}).split(';', Qt::SkipEmptyParts))
                policies.push_back(parsePolicy(text.trimmed().toStdString(), network));
        checkPolicies(policies, network);
        reading.scenario.policies = std::move(policies);
    });
    if (!failure.isEmpty())
        reading.notes << fill(Tr::tr("The policies were left out. %1"), failure);
}

} // namespace

void finishDraft(const Draft& draft, ReaderInput& input, Reading& reading) {
    input.line = 0;
    if (draft.nodes.empty())
        throw errorFrom(Tr::tr("The file holds no routers or links. Check that it is the right file, and whole."));
    reading.scenario.title = shortened(cleanName(draft.title), limits::nameLength).toStdString();
    std::vector<std::optional<Coordinates>> places;
    for (const Draft::Node& node : draft.nodes)
        places.push_back(coordinatesOf(node.attributes));
    if (!draft.separator.isNull() && !draft.namesConfirmed && input.isGuessed())
        checkLooksLikeNetwork(draft, input.text);
    addDraftRouters(draft, input, reading);
    noteCaseTwins(reading);
    addDraftLinks(draft, places, input, reading);
    addDraftPolicies(draft, reading);
    if (!input.options.oneWay)
        noteOneSidedLinks(draft, input.text, reading);
    if (input.options.place)
        placeDraft(draft, places, input.job, reading);
}

} // namespace hopstep
