#pragma once

#include "core/report/report.h"
#include "core/routing/vector_trace.h"

namespace hopstep {

/// A step has three lines: receive, recompute and send. At t = 0 nothing arrives, so it has the last two.
class VectorReport : public Report {
public:
    explicit VectorReport(std::shared_ptr<const Trace> trace);

    std::vector<std::vector<Part>> parts() const override;
    int lineCount(int step) const override { return trace().steps[step].t == 0 ? 2 : 3; }
    Explanation why(const Subject& subject) const override;
    std::vector<CodeLine> pseudocode(const View& view) const override;
    Table stepTable(const View& view) const override;
    Timeline timeline(const View& view, int firstStep, int lastStep) const override;
    Plot plot(const View& view) const override;
    /// The same estimates in this run and in another of the same network and events, under these names.
    Plot plotBeside(const View& view, const Trace& other, const std::array<QString, 2>& names) const;

    const VectorTrace& vectorTrace() const { return static_cast<const VectorTrace&>(trace()); }

protected:
    void draw(Picture& picture, const View& view) const override;
    Explanation narrate(const View& view) const override;
    QString question(const View& view) const override;
    Node defaultDestination() const override { return m_mostDisturbed; }
    int routesStep(const View& view) const override { return view.step - (stage(view) == Stage::Receive); }

private:
    enum class Stage { Receive, Recompute, Send, Whole };

    Stage stage(const View& view) const;
    /// Dx(y)
    QString symbol(Node x, Node y) const { return fill("D%1(%2)", subscript(name(x)), name(y)); }
    QString formula(int step, Node x, Node y) const;
    QString origin(int step, Node listener, Node neighbour, Node destination) const;
    QString arrivalSentence(int step) const;
    QString sendingSentence(int step) const;
    /// The changed entries of a step that are most worth telling in this view.
    std::vector<Entry> changesToTell(const View& view) const;
    /// The entries of the selected routers or, failing those, the ones that move most in this phase.
    std::vector<Entry> entriesToPlot(const View& view, std::size_t most) const;
    Plot emptyPlot(const View& view) const;
    /// Stands in for the step table of a run whose vectors would be millions of cells.
    Table countsTable(const View& view) const;
    Cell ownCell(int step, Node router, Node destination, bool markChange) const;
    Cell heardCell(int step, Arc arc, Node destination) const;

    Node m_mostDisturbed = 0; ///< The destination whose routes the events change most often.
};

} // namespace hopstep
