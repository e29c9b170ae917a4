#pragma once

#include "core/protocols/bgp/bgp_contest.h"
#include "core/protocols/bgp/bgp_settings.h"
#include "core/report/overlay.h"
#include "core/report/sentences.h"
#include "core/seam/protocol.h"

namespace hopstep {

Protocol bgpProtocol();

class BgpReport : public Report {
public:
    /// What became of each neighbour's way.
    static constexpr Part whyNotPart{"why-not"};

    explicit BgpReport(std::shared_ptr<const BgpTrace> source);
    const BgpTrace& bgp() const { return static_cast<const BgpTrace&>(trace()); }

    /// The first that needs an offer to get there.
    Node defaultSource(Node destination) const override;
    std::vector<std::vector<Part>> parts() const override;
    bool isOfOneRouter(Part part) const override { return part == whyNotPart || Report::isOfOneRouter(part); }
    QString titleOf(Part part) const override;
    int lineCount(int step) const override { return step == 0 ? 1 : sendingLine + 1; }
    Explanation why(const Subject& subject) const override;
    std::vector<CodeLine> pseudocode(const View& view) const override;

    Table table(Part part, const View& view) const override;
    Table stepTable(const View& view) const override;
    Table stateTable(const View& view) const override;
    Table forwardingTable(const View& view) const override;
    Plot plotBeside(const View& view, const Trace& other, const std::array<QString, 2>& names) const override;

    void writeSummary(JsonWriter& json) const override;
    void writeStep(JsonWriter& json, int step) const override;
    void writeEntry(JsonWriter& json, int step, Entry entry) const override;

    QString systemName(System system) const { return toText(graph().name(system).text); }
    QString systemOf(Node router) const { return systemName(graph().system(router)); }
    /// "AS2 AS3", with the middle of a very long path left out.
    QString asPathText(AsPath path) const;
    /// The same in full, as an answer has to give it.
    QString wholePathText(AsPath path) const;
    /// The same for a router's best route, or else "inside AS1", "hijacked" or "no route".
    QString routeText(int step, Node router, Node prefix) const;

protected:
    void draw(Picture& picture, const View& view) const override;
    Explanation narrate(const View& view) const override;
    QString question(const View& view) const override;
    Node defaultDestination() const override { return m_mostDisturbed; }
    Verdict judge(int step, Job* job, int kept) const override;
    Explanation explainEnding(int step, const Verdict& verdict) const override;
    QString lieSentence() const override;
    QString misconductSentence(const Event& event) const override;
    int routesStep(const View& view) const override {
        return lineOf(view) < sendingLine ? view.step - 1 : view.step;
    }

private:
    /// Line 0 takes the offers in, and each line after it applies one rule. Then comes this one.
    static constexpr int sendingLine = ruleCount + 1;

    /// A message's word on one prefix.
    struct News {
        Node from = noNode;
        Node to = noNode;
        AsPath path = AsPath::None;
        bool isInternal = false;
    };
    /// Why a router does or does not go by way of another.
    struct Reason {
        QString word; ///< For a table.
        Explanation told;
    };
    /// How all routes stand at one step.
    struct Standing {
        Verdict verdict;
        Sample<Entry> forbidden; ///< Links join the two, but there is no route.
        Sample<Entry> leaked;
        Sample<Entry> hijacked;
    };

    int lineOf(const View& view) const { return view.step == 0 ? sendingLine : view.line.value_or(sendingLine); }

    std::vector<News> newsSent(int step, Node prefix) const;
    /// The paths that arrive in the step and hold their receiver's own system.
    std::vector<News> loopsDropped(int step, Node prefix) const;
    std::vector<Node> routersLured(int step, Node prefix, Lure lure) const;
    void markRouters(Overlay& overlay, const View& view) const;
    void drawMessages(Overlay& overlay, const Picture& picture, const View& view) const;

    /// For a router that has no offer: those on their way to it, or else a word that there is none.
    std::vector<std::vector<Cell>> awaitedOffers(const View& view) const;
    Table whyNotTable(const View& view) const;
    /// Its neighbours, and the routers of its system that have made it an offer.
    std::vector<Node> waysFrom(const Contest& contest, Node router) const;
    /// How many of those there can be.
    int mostWays(Node router) const { return std::max(bgp().channels().arcsFrom(router).size(), 1); }
    Reason reasonFor(const Contest& contest, const Subject& way) const;
    Reason reasonForOwnPrefix(const Subject& way) const;
    Reason reasonForOffer(const Contest& contest, const Contest::Entrant& entrant, const Subject& way) const;
    Reason reasonForSilence(const Subject& way) const;

    QString preferenceWord(Node router, const PathOffer& offer) const;
    QString wayText(const PathOffer& offer) const;
    /// Why the first beats the second.
    QString comparison(Node router, const PathOffer& winner, const PathOffer& loser) const;
    Explanation explainChoice(int step, Node router, Node prefix) const;
    Explanation explainLine(const View& view) const;
    QString sendingSentence(int step, Node prefix) const;
    QString droppingSentence(int step, Node prefix) const;
    QStringList luringSentences(int step, Node prefix) const;

    std::shared_ptr<const Standing> standingAt(int step, Job* job = nullptr) const;
    void writePath(JsonWriter& json, AsPath path) const;

    Node m_mostDisturbed = 0;
    QString m_pathSeparator = " ";
    mutable Cache<int, Standing> m_standings{2 * sizeof(Standing)}; ///< By step.
};

} // namespace hopstep
