#pragma once

#include "core/report/picture.h"
#include "core/report/plot.h"
#include "core/report/timeline.h"
#include "core/routing/packet.h"
#include "core/routing/verdict.h"

#include <map>

namespace hopstep {

/// A packet on show, and how far it has come.
struct Journey {
    Node from = noNode;
    Node to = noNode;
    int hop = INT32_MAX;
    bool operator==(const Journey&) const = default;
};

/// Which moment of a run is looked at, and how. Report::viewAt() gives the defaults.
struct View {
    int step = 0;
    std::optional<int> line; ///< Empty shows the whole step.
    Node source = 0;
    Node destination = 0;
    Node router = 0;         ///< Whose forwarding table is shown.
    bool fromSource = false; ///< Draw the source's paths to all, instead of everyone's route to the destination.
    std::vector<Node> selected;
    bool markWrong = false;
    bool showWork = false;
    std::optional<bool> rowPerRouter; ///< The shape of Dijkstra's table; empty goes by the number of routers.
    bool shortHeaders = false;        ///< Head its columns "v" instead of "D(v), p(v)".
    Node spreadFrom = noNode;         ///< Show how far this router's state at t = 0 can have come.
    Node followed = noNode;           ///< Show only this router's advertisements.
    Subject lit;                      ///< Light this route's path.
    std::optional<Journey> journey;
    bool asking = false;      ///< Ask what the next step will be.
    bool interactive = false; ///< Sentences may invite a click.

    bool operator==(const View&) const = default;
};

struct Explanation {
    QString headline;
    QStringList details;
    bool isAlarm = false;
    /// The lit lines of the pseudocode, from 1; 0 for none.
    int firstLine = 0;
    int lastLine = 0;
};

struct CodeLine {
    int indent = 0;
    QString text;
};

/// The things that a report can show beside the network.
enum class Part { Steps, State, Timeline, Pseudocode, Forwarding, Plot };

/// Turns a trace and a view into tables, pictures and sentences. One subclass serves each algorithm.
/// Any thread may use a report.
class Report : public std::enable_shared_from_this<Report> {
public:
    static std::shared_ptr<const Report> of(std::shared_ptr<const Trace> trace);
    /// Simulates and does the slow parts of reporting ahead. Throws as simulate() does.
    static std::shared_ptr<const Report> prepare(std::shared_ptr<const Scenario> scenario, Job* job = nullptr);

    explicit Report(std::shared_ptr<const Trace> trace) : m_trace(std::move(trace)) {}
    virtual ~Report() = default;

    const Trace& trace() const { return *m_trace; }
    const Graph& graph() const { return m_trace->graph; }
    QString name(Node router) const { return toText(graph().name(router)); }
    View viewAt(int step) const;

    /// The parts in groups, from top to bottom. The parts of a group share one place; the first of all is the main
    /// one.
    virtual std::vector<std::vector<Part>> parts() const = 0;
    bool has(Part part) const;
    virtual int lineCount(int /*step*/) const { return 1; }
    /// "Step 2 of 5" or "t = 4 after change".
    virtual QString stepLabel(int step) const;

    Picture picture(const View& view) const;
    Explanation explain(const View& view) const;
    /// Why this number? Its formula with the real values, and links to where each came from.
    virtual Explanation why(const Subject& subject) const = 0;
    virtual std::vector<CodeLine> pseudocode(const View& view) const = 0;
    /// The run so far, a row or more for each step.
    virtual Table stepTable(const View& view) const = 0;
    Table forwardingTable(const View& view) const;
    /// For reports that have the Part of that name.
    virtual Table stateTable(const View& /*view*/) const { return {}; }
    virtual Timeline timeline(const View& /*view*/, int /*firstStep*/, int /*lastStep*/) const { return {}; }
    virtual Plot plot(const View& /*view*/) const { return {}; }

    /// How the tables stand at the end of a phase. Slow the first time.
    const Verdict& verdict(int phase, Job* job = nullptr) const;
    /// The least cost from every router to the destination, on the real network of that step.
    std::vector<Cost> trueCostsTo(int step, Node destination) const;
    RouteTable trueRoutesFrom(int step, Node router) const;

protected:
    virtual void draw(Picture& picture, const View& view) const = 0;
    virtual Explanation narrate(const View& view) const = 0;
    /// What a lecturer would ask before the step after this one.
    virtual QString question(const View& view) const;
    virtual bool startsFromSource() const { return false; }
    /// The one to follow if the scenario names none.
    virtual Node defaultDestination() const { return 0; }
    /// Whether the routers' tables are meant to end at the least costs, so that loops and verdicts are worth
    /// telling.
    virtual bool isJudged() const { return true; }

    /// A row of a forwarding table.
    struct ForwardingRow {
        Route route;
        std::function<QString()> path; ///< Slow, and wanted by one column only.
        Roles roles;
    };
    /// By default the path is the one that a packet would take.
    virtual std::function<ForwardingRow(Node)> forwardingRows(const View& view) const;
    /// The path to light for a route.
    virtual std::vector<Node> pathOf(const Subject& subject) const;
    /// The step whose routes are on show: the one before, while the lines that change them are still to come.
    virtual int routesStep(const View& view) const { return view.step; }

    template <typename Derived>
    std::shared_ptr<const Derived> self(const Derived* derived) const {
        return {shared_from_this(), derived};
    }

private:
    std::shared_ptr<const Trace> m_trace;
    mutable std::mutex m_mutex;
    mutable std::map<int, Verdict> m_verdicts;
};

} // namespace hopstep
