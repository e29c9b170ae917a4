// What the workspace's state comes to in the terms of a report.

#include "ui/document/workspace.h"

namespace hopstep {

View Workspace::view(int side) const {
    const Report& shown = *report(side);
    const Graph& graph = shown.graph();
    const auto nodeOf = [&](std::optional<RouterId> id, Node otherwise) {
        return id && graph.node(*id) != noNode ? graph.node(*id) : otherwise;
    };
    View view = shown.viewAt(m_playback.step(side));
    // Both sides follow the choices of the first.
    const View first = report(0)->viewAt(0);
    view.line = m_playback.line();
    view.source = nodeOf(scenario().options.source, 0);
    view.destination = nodeOf(scenario().options.destination, first.destination);

    view.fromSource = m_focus.fromSource.value_or(first.fromSource);
    // The destination's own table says nothing about the routes on the canvas.
    const bool isDestination = !view.fromSource && view.source == view.destination;
    view.router = nodeOf(m_focus.router, isDestination ? (view.source + 1) % graph.size() : view.source);
    constexpr std::size_t mostFollowed = 8;
    for (const RouterId id : m_selection.routers)
        if (view.selected.size() < mostFollowed && graph.node(id) != noNode)
            view.selected.push_back(graph.node(id));
    std::ranges::sort(view.selected);
    view.markWrong = m_focus.markWrong;
    view.showWork = m_focus.showWork;
    view.rowPerRouter = m_focus.rowPerRouter;
    view.spreadFrom = nodeOf(m_focus.spreadFrom, noNode);
    view.followed = nodeOf(m_focus.followed, noNode);
    view.lit = m_pointed && side == 0 ? m_pointed : side == m_askedSide ? m_asked : Subject();
    view.asking = m_playback.isAsking();
    view.interactive = side == 0;
    if (m_packet) {
        view.journey = Journey{nodeOf(m_packet->first, 0), nodeOf(m_packet->second, 0), m_packetHop};
        view.destination = view.journey->to;
        // The table on show is the one that the packet is looked up in, or was last.
        const Packet packet = hopstep::sendPacket(shown.trace(), view.step, view.journey->from, view.journey->to);
        const std::size_t lookups =
            packet.path.size() - (packet.outcome == Outcome::Delivered && packet.path.size() > 1);
        view.router = packet.path[std::min<std::size_t>(m_packetHop, lookups - 1)];
    }
    return view;
}

QString Workspace::stepLabel() const {
    if (!report())
        return {};
    // Of two runs, the one that is still going names the step.
    const int side = report()->trace().steps[m_playback.step()].t < m_playback.moment().t ? 1 : 0;
    return report(side)->stepLabel(m_playback.step(side));
}

Picture Workspace::picture(int side) const {
    Picture picture = m_activity     ? m_activity->picture()
                      : report(side) ? report(side)->picture(view(side))
                                     : Picture();
    // Between an edit and its run, the marks are those of another network.
    if (std::ssize(picture.routers) != network().routerCount() ||
        std::ssize(picture.links) != network().linkCount())
        picture = Picture::plain(network());
    if (m_twin != Twin::None)
        picture.heading = sideName(side);
    return picture;
}

Explanation Workspace::explanation(int side) const {
    if (m_activity)
        return m_activity->explanation();
    if (network().routers().empty())
        return {Tr::tr("Double-click on the canvas to add a router."),
                {Tr::tr("Then drag from one router's rim to another to link them. You can also drop a file here, "
                        "or paste a list of links.")}};
    if (!m_runFault.isEmpty())
        return {Tr::tr("There is no run to show."), {m_runFault}, true};
    if (!report(side))
        return {Tr::tr("Computing the run…")};
    if (m_tool == Tool::Packet && !m_packet && !m_asked)
        return {Tr::tr("Click the router that sends a packet, and then its destination."),
                {Tr::tr("The packet follows the forwarding tables as they stand at this step.")}};
    Explanation told = report(side)->explain(view(side));
    if (m_packet && side == 0)
        told.details.append(Tr::tr("It is sent again at each step. Click on empty canvas to stop."));
    if (m_asked && side == m_askedSide) {
        const Explanation why = report(side)->why(m_asked);
        told = {why.headline, why.details, why.isAlarm, told.firstLine, told.lastLine};
    }
    return told;
}

} // namespace hopstep
