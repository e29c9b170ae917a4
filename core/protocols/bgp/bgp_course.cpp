// Practice on the network before any event: for one router of each other system, the AS path and then the exit.
#include "core/protocols/bgp/bgp_judge.h"
#include "core/protocols/bgp/bgp_teaching.h"

namespace hopstep {
namespace {

std::shared_ptr<const BgpReport> settledReport(Scenario scenario, Job* job) {
    scenario.events.clear();
    if (scenario.options[setting::ignorePolicies])
        scenario.policies.clear();
    const auto report = reportOn(std::make_shared<const Scenario>(std::move(scenario)), job);
    checkSettled(report->trace(), report->trace().lastStep());
    return std::static_pointer_cast<const BgpReport>(report);
}

class BgpCourse : public Course {
public:
    BgpCourse(Scenario scenario, Job* job)
        : m_report(settledReport(std::move(scenario), job)), m_spelling(graph(), true),
          m_router(m_report->viewAt(0).source) {
        std::vector<Node> all = foreignPrefixes(m_report->bgp(), step(), m_router);
        std::erase_if(all, [&](Node prefix) { return graph().members(graph().system(prefix)).front() != prefix; });
        if (all.empty())
            throw errorFrom(Tr::tr("All routers are in one system, so BGP has no route to choose."));
        const std::size_t asked = std::min<std::size_t>(all.size(), mostFields);
        for (std::size_t i = 0; i < asked; ++i)
            m_prefixes.push_back(all[i * all.size() / asked]);
    }

    std::optional<Question> question() const override {
        if (isOver())
            return std::nullopt;
        return m_path ? exitQuestion() : pathQuestion();
    }

    void accept(const QStringList& answers) override {
        if (!m_path && judge().hasRoute() && hasChoiceOfExit(graph(), m_router)) {
            m_path = answers.front();
            return;
        }
        m_given.push_back({m_path.value_or(answers.front()), m_path ? answers.front() : judge().exitAnswer()});
        m_path.reset();
    }

    Picture picture() const override {
        Picture picture = Picture::plain(m_report->trace().scenario);
        Overlay overlay(m_report->trace(), picture);
        overlay.costs(step());
        overlay.router(m_router) = {RouterMark::Look::Filled, RouterMark::Ring::Source};
        overlay.legend(LegendItem::Symbol::Filled, Tr::tr("you are this router"));
        if (!isOver())
            overlay.router(prefix()) = {RouterMark::Look::Reached, RouterMark::Ring::Changed,
                                        Tr::tr("destination")};
        return picture;
    }

    /// With the student's own answers, which may break a tie another way than the run.
    Table table() const override {
        std::vector<std::array<QString, 2>> routes = m_given;
        if (m_path)
            routes.push_back({*m_path, {}});
        Table table = asPathTable(graph(), m_router, m_prefixes, routes);
        table.currentRow = isOver() ? -1 : static_cast<int>(m_given.size());
        return table;
    }

    bool endsWithForwarding() const override { return false; }

private:
    const Graph& graph() const { return m_report->graph(); }
    int step() const { return m_report->trace().lastStep(); }
    bool isOver() const { return m_given.size() == m_prefixes.size(); }
    Node prefix() const { return m_prefixes[m_given.size()]; }
    AsPathJudge judge() const { return {*m_report, step(), m_router, prefix()}; }

    /// What the gateways of the router's system have been offered.
    QString offersHint() const {
        QStringList offers;
        for (const Node gateway : graph().members(graph().system(m_router))) {
            const Contest contest(m_report->bgp(), step(), gateway, prefix());
            for (const Contest::Entrant& entrant : contest.entrants())
                if (entrant.takesPart() && !entrant.offer.isInternal)
                    offers << fill(Tr::tr("[%1] at %2"), m_report->asPathText(entrant.offer.path),
                                   m_report->name(gateway));
        }
        return offers.isEmpty() ? Tr::tr("Does any neighbour have a route that it may pass on?")
                                : fill(Tr::tr("Choose among these offers: %1."), listOf(offers, mostFields));
    }

    Question pathQuestion() const {
        const QString from = m_report->name(m_router), to = m_report->name(prefix());
        const auto judgeText = [this, judge = judge()](const QString& text) -> Finding {
            if (text.trimmed().isEmpty())
                return Mistake{Cause::Unreadable,
                               Tr::tr("Write the systems on the way, nearest first, or “no route”.")};
            return judge.judge({text.trimmed(), m_spelling}, {});
        };
        // The whole solution would give the exit away.
        const QString solution = judge().hasRoute() && hasChoiceOfExit(graph(), m_router)
                                     ? fill(Tr::tr("For %1, the AS path is [%2]."), to, judge().pathAnswer())
                                     : judge().solution();
        const QString rule =
            Tr::tr("A route from a peer or a provider is passed on to customers, but not to peers "
                   "or providers. Among its offers, a router goes by preference (a system that it "
                   "prefers, customer, peer, provider), then by length, then by the nearest exit.");
        return {.title = fill(Tr::tr("The AS path from %1 to %2"), from, to),
                .prompt = fill(Tr::tr("Which AS path to %2 does %1 choose?"), from, to),
                .advice = Tr::tr("Write the systems on the way, nearest first, or “no route”."),
                .fields = {{to, {}, judgeText, judge().pathAnswer(), solution, {rule, offersHint()}}},
                .isWide = true};
    }

    Question exitQuestion() const {
        const QString from = m_report->name(m_router), to = m_report->name(prefix());
        const AnswerCell path(m_path->trimmed(), m_spelling);
        const auto judgeText = [this, path, judge = judge()](const QString& text) {
            return judge.judge(path, {text.trimmed().isEmpty() ? "?" : text.trimmed(), m_spelling});
        };
        // The student's path may be one that the run passed over by name.
        QString answer = judge().exitAnswer();
        for (const Node router : graph().members(graph().system(m_router)))
            if (judgeText(answer))
                answer = m_report->name(router);
        return {.kind = Question::Kind::Choice,
                .title = fill(Tr::tr("The exit from %1 to %2"), from, to),
                .prompt = fill(Tr::tr("At which router does a packet from %1 to %2 leave %3?"), from, to,
                               m_report->systemOf(m_router)),
                .advice = Tr::tr("Click the exit, or write its name."),
                .fields = {
                    {Tr::tr("Exit"),
                     {},
                     judgeText,
                     answer,
                     judge().hasTie() ? fill(Tr::tr("For %1 there is a tie, and %2 is a right exit."), to, answer)
                                      : judge().solution(),
                     {Tr::tr("Of the gateways that are offered this path, take the nearest inside the system."),
                      offersHint()}}}};
    }

    std::shared_ptr<const BgpReport> m_report;
    Spelling m_spelling;
    Node m_router;
    std::vector<Node> m_prefixes;
    std::vector<std::array<QString, 2>> m_given; ///< The path and the exit for each prefix that is done.
    std::optional<QString> m_path;               ///< While its exit is asked for.
};

} // namespace

std::unique_ptr<Course> bgpCourse(Scenario scenario, Job* job) {
    return std::make_unique<BgpCourse>(std::move(scenario), job);
}

} // namespace hopstep
