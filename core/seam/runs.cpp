#include "core/seam/runs.h"

namespace hopstep {

Runs::Runs(const std::shared_ptr<const Scenario>& scenario, const Contrast* contrast, Job* job) {
    if (!contrast) {
        m_reports = {preparedReportOn(scenario, job)};
        return;
    }
    for (const int side : {0, 1}) {
        const auto variant = std::make_shared<Scenario>(*scenario);
        m_names.at(side) = contrast->side(variant->options, side);
        if (contrast->network)
            contrast->network(variant->network, side);
        m_reports.push_back(preparedReportOn(variant, job));
    }
}

int Runs::lastT(int phase) const {
    int last = 0;
    for (const auto& report : m_reports)
        last = std::max(last, report->trace().phases[phase].lastStep - report->trace().phases[phase].firstStep);
    return last;
}

int Runs::startOf(int phase) const {
    int position = 0;
    for (int earlier = 0; earlier < std::min(phase, phaseCount()); ++earlier)
        position += lastT(earlier) + 1;
    return position;
}

Runs::Moment Runs::momentAt(int position) const {
    Moment moment{0, std::max(position, 0)};
    for (; moment.phase + 1 < phaseCount() && moment.t > lastT(moment.phase); ++moment.phase)
        moment.t -= lastT(moment.phase) + 1;
    return moment;
}

int Runs::step(Moment moment, int side) const {
    const Phase& phase = report(side)->trace().phases[moment.phase];
    return phase.firstStep + std::min(moment.t, phase.lastStep - phase.firstStep);
}

QString Runs::label(Moment moment) const {
    // Of two runs, the one that is still going names the step.
    const int side = sideCount() > 1 && report()->trace().steps[step(moment, 0)].t < moment.t ? 1 : 0;
    return report(side)->stepLabel(step(moment, side));
}

View Runs::view(const Options& options, const Viewpoint& viewpoint, int side, int hop) const {
    constexpr std::size_t mostFollowed = 8;
    const Report& shown = *report(side);
    const Graph& graph = shown.graph();
    const auto nodeOf = [&](std::optional<RouterId> id, Node otherwise) {
        return id && graph.node(*id) != noNode ? graph.node(*id) : otherwise;
    };
    const auto nodesOf = [&](const std::vector<RouterId>& ids, std::size_t most) {
        std::vector<Node> nodes;
        for (const RouterId id : ids)
            if (nodes.size() < most && graph.node(id) != noNode)
                nodes.push_back(graph.node(id));
        return nodes;
    };

    View view = shown.viewAt(step(momentAt(viewpoint.step), side));
    // Both sides follow the choices of the first.
    const View first = report()->viewAt(0);
    if (viewpoint.line)
        view.line = std::min(*viewpoint.line, shown.lineCount(view.step) - 1);
    view.destination = nodeOf(options.destination, first.destination);
    view.source = nodeOf(options.source, report()->defaultSource(view.destination));
    view.fromSource = protocolOf(options).runsFromSource || viewpoint.fromSource.value_or(first.fromSource);
    // The destination's own table says nothing about the routes on the canvas.
    const bool isDestination = !view.fromSource && view.source == view.destination;
    view.router = nodeOf(viewpoint.router, isDestination ? (view.source + 1) % graph.size() : view.source);
    view.selected = nodesOf(viewpoint.selected, mostFollowed);
    std::ranges::sort(view.selected);
    view.looks = viewpoint.looks;
    view.walk = nodesOf(viewpoint.walk, viewpoint.walk.size());
    if (const std::vector<Node> ends = nodesOf(viewpoint.packet, 2); ends.size() == 2) {
        // The table on show is the one that the packet is looked up in, or was last.
        const Packet packet = sendPacket(shown.trace(), view.step, ends[0], ends[1]);
        const std::size_t lookups =
            packet.path.size() - (packet.outcome == Outcome::Delivered && packet.path.size() > 1);
        // Once it has arrived, a router that was chosen on its way has its table back.
        const bool hasArrived = packet.outcome == Outcome::Delivered && static_cast<std::size_t>(hop) >= lookups;
        const auto asked = std::span(packet.path).first(lookups);
        if (!hasArrived || !viewpoint.router || std::ranges::count(asked, view.router) == 0)
            view.router = asked[std::min<std::size_t>(hop, lookups - 1)];
        view.destination = ends[1];
        view.journey = {ends[0], ends[1], hop};
    }
    return view;
}

Plot Runs::plot(const View& view, Moment moment) const {
    if (sideCount() < 2)
        return report()->plot(view);
    Plot plot = report()->plotBeside(view, report(1)->trace(), m_names);
    plot.cursor = moment.t;
    return upToNow(std::move(plot), view.asking);
}

QString Runs::balance(Moment moment) const {
    return sideCount() < 2 ? QString()
                           : report(1)->balanceAgainst(step(moment, 1), report(0)->trace(), step(moment, 0));
}

QString Runs::result(Moment moment) const {
    QStringList sides;
    for (int side = 0; side < sideCount(); ++side) {
        const Phase& phase = report(side)->trace().phases[moment.phase];
        const int last = phase.lastStep - phase.firstStep;
        const QString pattern =
            moment.t < last || phase.ending != Phase::Ending::Quiet ? Tr::tr("%1: not quiet at t = %2.")
            : report(side)->verdict(moment.phase).isRight()         ? Tr::tr("%1: quiet at t = %2.")
                                                                    : Tr::tr("%1: quiet at t = %2, but wrong.");
        sides.append(fill(pattern, name(side), std::min(moment.t, last)));
    }
    return sides.join(' ');
}

} // namespace hopstep
