// The routes to one prefix, and what the messages say of it.
#include "core/protocols/bgp/bgp_report.h"

namespace hopstep {

std::vector<BgpReport::News> BgpReport::newsSent(int step, Node prefix) const {
    const Graph& sessions = bgp().channels();
    const Step& at = trace().steps[step];
    std::vector<News> all;
    for (const Message& message : std::span(trace().messages).subspan(at.firstMessage, at.sent))
        if (const AsPath path = bgp().told(step, message.arc, prefix);
            path != bgp().told(step - 1, message.arc, prefix))
            all.push_back({sessions.tail(message.arc), sessions.head(message.arc), path,
                           !sessions.joinsSystems(message.arc)});
    return all;
}

std::vector<BgpReport::News> BgpReport::loopsDropped(int step, Node prefix) const {
    const Graph& sessions = bgp().channels();
    std::vector<News> dropped;
    for (const int index : trace().endedIn(step)) {
        const Message& message = trace().messages[index];
        const AsPath path = bgp().told(message.sent, message.arc, prefix);
        if (message.fate == Message::Fate::Arrived && path != AsPath::None &&
            path != bgp().told(message.sent - 1, message.arc, prefix) &&
            bgp().paths.holds(path, graph().system(sessions.head(message.arc))))
            dropped.push_back({sessions.tail(message.arc), sessions.head(message.arc), path});
    }
    return dropped;
}

std::vector<Node> BgpReport::routersLured(int step, Node prefix, Lure lure) const {
    std::vector<Node> lured;
    for (Node router = 0; router < graph().size(); ++router)
        if (bgp().lureOf(step, router, prefix) == lure)
            lured.push_back(router);
    return lured;
}

void BgpReport::draw(Picture& picture, const View& view) const {
    if (trace().options()[setting::ignorePolicies])
        picture.policies.reset();
    Overlay overlay(trace(), picture);
    View withoutLooks = view;
    withoutLooks.looks = {};
    overlay.routes(*this, withoutLooks, routesStep(view));
    // The amber ring is the chosen router's here, so a change shows in the arrow alone.
    std::erase_if(picture.legend,
                  [](const LegendItem& item) { return item.symbol == LegendItem::Symbol::Changed; });
    markRouters(overlay, view);

    // BGP asks only whether a link between systems can be used. A packet still pays for it.
    for (Arc arc = 0; !view.journey && arc < graph().arcCount(); ++arc) {
        LinkMark& link = overlay.link(arc);
        link.hideCost =
            graph().joinsSystems(arc) && !trace().topologyAt(view.step).isCut(arc) &&
            std::ranges::all_of(link.way, [](const auto& way) { return way.cost.isFinite() && !way.oldCost; });
    }
    if (!view.fromSource)
        drawMessages(overlay, picture, view);
}

void BgpReport::markRouters(Overlay& overlay, const View& view) const {
    const int step = routesStep(view);
    const Node centre = view.fromSource ? view.source : view.destination;
    int lured = 0;
    bool hasAnyChanged = false;
    for (Node node = 0; node < graph().size(); ++node) {
        if (node == centre)
            continue;
        const Node router = view.fromSource ? centre : node;
        const Node prefix = view.fromSource ? node : centre;
        const BestRoute& best = bgp().best(step, router, prefix);
        const bool hasChanged = step == view.step && step > 0 && best != bgp().best(step - 1, router, prefix);
        hasAnyChanged = hasAnyChanged || hasChanged;
        RouterMark& mark = overlay.router(node);
        mark = {best.path == AsPath::None ? RouterMark::Look::Plain : RouterMark::Look::Reached,
                RouterMark::Ring::None,
                {},
                hasChanged ? RouterMark::Tone::Changed : RouterMark::Tone::Normal,
                mark.subject};
        if (view.fromSource || view.looks[look::allPaths] || (hasChanged && best.path == AsPath::None))
            mark.badge = routeText(step, router, prefix);
        if (const Node hop = trace().route(step, router, prefix).nextHop;
            hasChanged && !view.fromSource && hop != noNode)
            overlay.flow(router, hop, Flow::RouteChanged);
        if (bgp().lureOf(step, router, prefix) != Lure::None) {
            ++lured;
            mark.ring = RouterMark::Ring::Alarm;
            mark.tone = RouterMark::Tone::Alarm;
            if (mark.badge.isEmpty())
                mark.badge = Tr::tr("drawn in");
        }
    }
    if (hasAnyChanged)
        overlay.legend(LegendItem::Symbol::RouteChanged, Tr::tr("changed in this step"));
    if (lured > 0)
        overlay.legend(
            LegendItem::Symbol::Alarm,
            fill(view.fromSource ? Tr::tr("leaked or hijacked routes: %1") : Tr::tr("drawn in: %1"), lured));

    const Misconduct& misconduct = trace().topologyAt(view.step).misconduct();
    const auto accuse = [&](System system, const QString& deed) {
        for (const Node router : graph().members(system)) {
            RouterMark& mark = overlay.router(router);
            mark.badge = mark.badge.isEmpty() ? deed : mark.badge + " · " + deed;
            mark.tone = RouterMark::Tone::Alarm;
        }
    };
    for (const System system : misconduct.leaks)
        accuse(system, Tr::tr("leaks"));
    for (const auto& [system, prefix] : misconduct.hijacks)
        accuse(system, fill(Tr::tr("hijacks %1"), name(prefix)));

    if (view.fromSource || view.router == view.destination)
        return;
    // On a large map, a lit router keeps its name and is not taken for one that has changed.
    constexpr int smallMap = 26;
    overlay.router(view.router).ring =
        graph().size() <= smallMap ? RouterMark::Ring::Changed : RouterMark::Ring::Lit;
    for (const Arc arc : graph().arcsFrom(view.router))
        overlay.router(graph().head(arc)).question = {Subject::Kind::Offer, view.step, view.router,
                                                      view.destination, graph().head(arc)};
}

/// Messages that are sent, and loops that have just been dropped; in a crowd, only the chosen router's loops. While
/// nothing is sent, the offers that stand at the gateways of its system.
void BgpReport::drawMessages(Overlay& overlay, const Picture& picture, const View& view) const {
    using Look = Pill::Look;
    constexpr std::size_t crowd = 7;
    const Node prefix = view.destination;
    const int line = lineOf(view);
    std::vector<News> sent = line == sendingLine ? newsSent(view.step, prefix) : std::vector<News>();
    std::vector<News> dropped =
        line == 0 || line == sendingLine ? loopsDropped(view.step, prefix) : std::vector<News>();
    const bool hasNews = !sent.empty();
    const auto isAnothersLoop = [&](const News& news) {
        return news.to != view.router && news.path != AsPath::None &&
               bgp().paths.holds(news.path, graph().system(news.to));
    };
    const bool isCrowd = sent.size() + dropped.size() > crowd;
    const std::size_t leftOut =
        isCrowd ? std::erase_if(sent, isAnothersLoop) + std::erase_if(dropped, isAnothersLoop) : 0;

    for (const News& news : sent) {
        const bool isWithdrawal = news.path == AsPath::None;
        const QString text = isWithdrawal ? Tr::tr("withdrawn") : asPathText(news.path);
        if (!news.isInternal) {
            overlay.pill(graph().arc(news.from, news.to), text, isWithdrawal ? Look::Poisoned : Look::News);
            continue;
        }
        // An iBGP message may cross several links. It is drawn on the last, and names its sender.
        if (const Node last = bgp().inside(trace().steps[view.step].phase, news.to, news.from).nextHop;
            last != noNode)
            overlay.pill(graph().arc(last, news.to), fill("%1: %2", name(news.from), text),
                         isWithdrawal ? Look::Poisoned : Look::Inner);
    }
    for (const News& news : dropped)
        overlay.pill(graph().arc(news.from, news.to), asPathText(news.path), Look::Dropped);

    const System own = graph().system(view.router);
    for (const Node gateway : hasNews ? std::span<const Node>() : graph().members(own)) {
        for (const Arc out : graph().arcsFrom(gateway)) {
            const AsPath path = bgp().heard(view.step, bgp().channels().arc(graph().head(out), gateway), prefix);
            if (graph().joinsSystems(out) && path != AsPath::None && !bgp().paths.holds(path, own))
                overlay.pill(graph().reverse(out), asPathText(path), Look::News);
        }
    }

    const auto explain = [&](Look look, LegendItem::Symbol symbol, const QString& text) {
        if (std::ranges::count(picture.pills, look, &Pill::look) > 0)
            overlay.legend(symbol, text);
    };
    explain(Look::News, LegendItem::Symbol::Pill,
            hasNews ? "eBGP" : fill(Tr::tr("offered to %1"), systemName(own)));
    explain(Look::Inner, LegendItem::Symbol::InnerPill, "iBGP");
    explain(Look::Poisoned, LegendItem::Symbol::Poisoned, Tr::tr("withdrawal"));
    explain(Look::Dropped, LegendItem::Symbol::Dropped, Tr::tr("dropped: a loop"));
    if (leftOut > 0)
        overlay.legend(LegendItem::Symbol::None, fill(Tr::tr("Loops not drawn: %1"), leftOut));
}

} // namespace hopstep
