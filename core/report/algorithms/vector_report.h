#pragma once

#include "core/report/report.h"
#include "core/routing/vector_trace.h"

namespace hopstep {

/// A step has three lines: receive, recompute and send. At t = 0 nothing arrives, so it has the last two.
class VectorReport : public Report {
public:
    using Report::Report;

    std::vector<std::vector<Part>> parts() const override;
    int lineCount(int step) const override { return trace().steps[step].t == 0 ? 2 : 3; }
    Explanation why(const Subject& subject) const override;
    std::vector<CodeLine> pseudocode(const View& view) const override;
    Table stepTable(const View& view) const override;
    Timeline timeline(const View& view, int firstStep, int lastStep) const override;
    Plot plot(const View& view) const override;

    const VectorTrace& vectorTrace() const { return static_cast<const VectorTrace&>(trace()); }

protected:
    void draw(Picture& picture, const View& view) const override;
    Explanation narrate(const View& view) const override;
    QString question(const View& view) const override;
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
    Cell ownCell(int step, Node router, Node destination, bool markChange) const;
    Cell heardCell(int step, Arc arc, Node destination) const;
};

} // namespace hopstep
