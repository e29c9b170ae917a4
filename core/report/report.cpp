#include "core/report/report.h"

#include "core/report/algorithms/controller_report.h"
#include "core/report/algorithms/dijkstra_report.h"
#include "core/report/algorithms/link_state_report.h"
#include "core/report/algorithms/traffic_report.h"
#include "core/report/algorithms/vector_report.h"
#include "core/report/marks.h"
#include "core/report/sentences.h"

namespace hopstep {

std::shared_ptr<const Report> Report::of(std::shared_ptr<const Trace> trace) {
    switch (trace->options().algorithm) {
    case Algorithm::DistanceVector: return std::make_shared<VectorReport>(std::move(trace));
    case Algorithm::LinkState: return std::make_shared<LinkStateReport>(std::move(trace));
    case Algorithm::Controller: return std::make_shared<ControllerReport>(std::move(trace));
    case Algorithm::Traffic: return std::make_shared<TrafficReport>(std::move(trace));
    case Algorithm::Dijkstra: break;
    }
    return std::make_shared<DijkstraReport>(std::move(trace));
}

std::shared_ptr<const Report> Report::prepare(std::shared_ptr<const Scenario> scenario, Job* job) {
    std::shared_ptr<const Report> report = of(simulate(std::move(scenario), job));
    for (int phase = 0; report->isJudged() && phase < std::ssize(report->trace().phases); ++phase)
        report->verdict(phase, job);
    return report;
}

View Report::viewAt(int step) const {
    const Node source = graph().nodeOrFirst(trace().options().source);
    return {.step = step,
            .source = source,
            .destination =
                trace().options().destination ? graph().node(*trace().options().destination) : defaultDestination(),
            .router = source,
            .fromSource = startsFromSource()};
}

bool Report::has(Part part) const {
    return std::ranges::any_of(parts(), [part](const auto& group) { return std::ranges::count(group, part) > 0; });
}

QString Report::stepLabel(int step) const {
    return timeLabel(trace(), step);
}

Picture Report::picture(const View& view) const {
    Picture picture = Picture::plain(trace().scenario->network);
    Marks marks(trace(), picture);
    marks.costs(view.step);
    draw(picture, view);
    if (isJudged() && !view.journey)
        marks.loops(findLoops(trace(), routesStep(view), view.destination), view.destination);
    if (view.spreadFrom != noNode)
        marks.spread(view.step, view.spreadFrom);
    marks.failuresAndLiars(view.step);
    if (view.journey)
        marks.packet(sendPacket(trace(), view.step, view.journey->from, view.journey->to), view.journey->hop);
    else if (view.lit)
        marks.light(pathOf(view.lit));
    return picture;
}

Explanation Report::explain(const View& view) const {
    if (view.journey)
        return explainPacket(trace(), view.step, *view.journey);
    if (view.asking && view.step < trace().lastStep())
        return {question(view), {view.interactive ? Tr::tr("Step forward to reveal the answer.") : QString()}};

    Explanation told = narrate(view);
    const auto leadWith = [&told](const QString& headline, bool keepOld) {
        if (keepOld)
            told.details.prepend(told.headline);
        told.headline = headline;
    };
    const Phase& phase = trace().phaseAt(view.step);
    const bool isWhole = view.line.value_or(INT32_MAX) >= lineCount(view.step) - 1;
    const Loops loops = isJudged() && isWhole ? findLoops(trace(), view.step, view.destination) : Loops{};
    if (!loops.cycles.empty()) {
        leadWith(loopSentence(graph(), loops), false);
        told.isAlarm = true;
    }
    if (isJudged() && isWhole && view.step == phase.lastStep && phase.ending != Phase::Ending::Interrupted) {
        const Explanation ending = explainEnding(trace(), view.step, verdict(trace().steps[view.step].phase));
        told.headline = ending.headline;
        told.details = ending.details + told.details;
        told.isAlarm = ending.isAlarm;
    }
    if (phase.event && view.step == phase.firstStep)
        leadWith(eventSentence(trace(), trace().steps[view.step].phase), true);
    if (view.spreadFrom != noNode)
        leadWith(spreadSentence(trace(), view.step, view.spreadFrom), true);
    return told;
}

QString Report::question(const View& view) const {
    return fill(Tr::tr("What will happen at %1?"), timeLabel(trace(), view.step + 1));
}

const Verdict& Report::verdict(int phase, Job* job) const {
    const std::scoped_lock lock(m_mutex);
    auto found = m_verdicts.find(phase);
    if (found == m_verdicts.end())
        found = m_verdicts.emplace(phase, judge(trace(), trace().phases[phase].lastStep, job)).first;
    return found->second;
}

std::vector<Cost> Report::trueCostsTo(int step, Node destination) const {
    return leastCostsTo(graph(), trace().topologyAt(step).actual(), destination);
}

RouteTable Report::trueRoutesFrom(int step, Node router) const {
    const DijkstraRun run = dijkstra(graph(), trace().topologyAt(step).actual(), router);
    return run.table(run.lastStep());
}

std::vector<Node> Report::pathOf(const Subject& subject) const {
    if (subject.neighbour != noNode)
        return {subject.router, subject.neighbour};
    return sendPacket(trace(), subject.step, subject.router, subject.destination).path;
}

} // namespace hopstep
