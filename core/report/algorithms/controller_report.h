#pragma once

#include "core/report/report.h"
#include "core/routing/controller.h"

namespace hopstep {

class ControllerReport : public Report {
public:
    using Report::Report;

    std::vector<std::vector<Part>> parts() const override;
    Explanation why(const Subject& subject) const override;
    std::vector<CodeLine> pseudocode(const View& view) const override;
    Table stepTable(const View& view) const override;

protected:
    void draw(Picture& picture, const View& view) const override;
    Explanation narrate(const View& view) const override;

private:
    const ControllerTrace& control() const { return static_cast<const ControllerTrace&>(trace()); }
    QString status(int step) const;
};

} // namespace hopstep
