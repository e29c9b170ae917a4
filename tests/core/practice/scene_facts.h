#pragma once

#include "core/network/cost_model.h"
#include "core/practice/lessons.h"
#include "core/protocols/bgp/bgp_report.h"
#include "core/protocols/dijkstra/dijkstra_trace.h"
#include "core/protocols/distance_vector/vector_trace.h"
#include "core/protocols/traffic/traffic_trace.h"
#include "core/seam/comparison.h"
#include "core/seam/growth.h"
#include "core/seam/scenes.h"

#include <QRegularExpression>

#include <gtest/gtest.h>

#include <cmath>

namespace hopstep::test {

/// What is so in one side of a scene's run, at its step.
class SceneFacts {
public:
    using Name = const std::string&;

    SceneFacts() = default;
    SceneFacts(Runs runs, Scenario shown, Viewpoint viewpoint, int side)
        : m_runs(std::move(runs)), m_shown(std::move(shown)), m_viewpoint(std::move(viewpoint)), m_side(side),
          m_view(m_runs.view(m_shown.options, m_viewpoint, side)) {}

    SceneFacts right() const { return {m_runs, m_shown, m_viewpoint, 1}; }

    int n() const { return trace().graph.size(); }
    int links() const { return m_shown.network.linkCount(); }
    int t() const { return trace().steps[m_view.step].t; }
    double c(Name a, Name b) const { return trace().topologyAt(m_view.step).nominal(arc(a, b)).toDouble(); }
    double cost(Name from, Name to) const {
        return trace().route(m_view.step, node(from), node(to)).cost.toDouble();
    }
    double least(Name from, Name to) const {
        return report().trueCostsTo(m_view.step, node(to))[node(from)].toDouble();
    }
    /// From the source for Dijkstra, and otherwise to the destination; `later` steps from now.
    double D(Name router, int later = 0) const {
        const bool fromSource = protocolOf(trace().options()).runsFromSource;
        return trace()
            .route(m_view.step + later, fromSource ? m_view.source : node(router),
                   fromSource ? node(router) : m_view.destination)
            .cost.toDouble();
    }
    /// The cost of the lit walk.
    double walk() const {
        Cost sum;
        for (std::size_t i = 1; i < m_view.walk.size(); ++i)
            sum += trace().topologyAt(m_view.step).actual()[trace().graph.arc(m_view.walk[i - 1], m_view.walk[i])];
        return sum.toDouble();
    }
    std::string path(Name from, Name to) const {
        return spelled(sendPacket(trace(), m_view.step, node(from), node(to)).path);
    }
    std::string loop() const {
        const Loops loops = report().loopsIn(m_view);
        return loops.cycles.empty() ? "" : spelled(loops.cycles.front());
    }
    int treeLinks() const {
        const Picture picture = report().picture(m_view);
        return static_cast<int>(std::ranges::count_if(picture.links, [](const LinkMark& link) {
            return link.way[0].flow == Flow::Route || link.way[1].flow == Flow::Route;
        }));
    }
    int mostLinksOnAPath() const {
        std::size_t most = 0;
        for (int pair = 0; pair < n() * n(); ++pair)
            most = std::max(most, sendPacket(trace(), m_view.step, pair / n(), pair % n()).path.size() - 1);
        return static_cast<int>(most);
    }
    int sentInPhase() const {
        int count = 0;
        for (int step = trace().phaseAt(m_view.step).firstStep; step <= m_view.step; ++step)
            count += trace().steps[step].sent;
        return count;
    }
    double reference() const { return m_shown.options[setting::referenceBandwidth]; }
    double maximum() const { return trace().maximumCost().toDouble(); }
    double claim(Name liar) const { return trace().topologyAt(m_view.step).lie(node(liar)).value().toDouble(); }
    long long spent(int contender) const { return compareAlgorithms(m_shown).at(contender).messages; }
    QPointF growth(int series) const {
        return growthPlot(&protocolOf(m_shown.options)).series.at(series).points.last();
    }

    int scanned() const { return as<DijkstraTrace>().runAt(m_view.step).examinedAt(t()); }
    int scannedInAll() const {
        int all = 0;
        for (int step = 0; step <= t(); ++step)
            all += as<DijkstraTrace>().runAt(m_view.step).examinedAt(step);
        return all;
    }
    /// What the router holds of its neighbour's cost to the destination.
    double heard(Name router, Name neighbour) const {
        return as<VectorTrace>().heard(m_view.step, arc(router, neighbour), m_view.destination).cost.toDouble();
    }
    double load(Name a, Name b) const { return as<TrafficTrace>().loads[m_view.step][arc(a, b)].toDouble(); }
    double nextCost(Name a, Name b) const {
        return as<TrafficTrace>().costsAfter(m_view.step)[arc(a, b)].toDouble();
    }
    /// The AS path to the scene's destination, as the window writes it.
    std::string asPath(Name router) const {
        return dynamic_cast<const BgpReport&>(report())
            .routeText(m_view.step, node(router), m_view.destination)
            .toStdString();
    }
    std::string exitOf(Name router) const {
        return spelled({as<BgpTrace>().exitOf(m_view.step, node(router), m_view.destination)});
    }
    /// What the one offers to the other once the step's messages are sent. Empty for nothing.
    std::string offer(Name from, Name to) const {
        const AsPath path =
            as<BgpTrace>().told(m_view.step, trace().channels().arc(node(from), node(to)), m_view.destination);
        return path == AsPath::None ? "" : dynamic_cast<const BgpReport&>(report()).asPathText(path).toStdString();
    }
    int period() const { return as<TrafficTrace>().periods.back().value(); }

    const Report& report() const { return *m_runs.report(m_side); }
    const View& view() const { return m_view; }

private:
    const Trace& trace() const { return report().trace(); }
    template <typename OwnTrace>
    const OwnTrace& as() const {
        return dynamic_cast<const OwnTrace&>(trace());
    }
    Node node(Name name) const { return trace().graph.node(m_shown.network.resolve(name)); }
    Arc arc(Name a, Name b) const { return trace().graph.arc(node(a), node(b)); }
    std::string spelled(const std::vector<Node>& routers) const {
        return namesOf(trace().graph, routers).join(' ').toStdString();
    }

    Runs m_runs;
    Scenario m_shown;
    Viewpoint m_viewpoint;
    int m_side = 0;
    View m_view;
};

/// Goes through a lesson. says() takes every number of a scene's title and note, in order. A scene that is left out
/// fails.
class LessonScenes : public SceneFacts {
public:
    explicit LessonScenes(const QString& name) : m_lesson(openLesson(name)) {}
    ~LessonScenes() { EXPECT_EQ(m_number + 1, std::ssize(m_lesson.scenes)); }

    void next() {
        const Viewpoint& view = m_lesson.scenes.at(++m_number).view;
        const auto shown = std::make_shared<const Scenario>(scenarioOfScene(m_lesson, m_number));
        const Runs runs(shown, contrastOf(shown->options, view.beside));
        ASSERT_LE(view.step, runs.lastPosition());
        static_cast<SceneFacts&>(*this) = SceneFacts(runs, *shown, view, 0);
    }

    void says(auto... numbers) const {
        const Scene& scene = m_lesson.scenes[m_number];
        std::vector<double> written;
        for (const auto& match : QRegularExpression(R"((?<![A-Z\d])\d+(\.\d+)?(?![a-emw]\b))")
                                     .globalMatch(toText(scene.title + ' ' + scene.note)))
            written.push_back(match.captured().toDouble());
        EXPECT_EQ(written, std::vector<double>{static_cast<double>(numbers)...}) << scene.note;
    }

private:
    Scenario m_lesson;
    int m_number = -1;
};

} // namespace hopstep::test
