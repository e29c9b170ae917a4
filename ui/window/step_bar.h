#pragma once

#include "ui/window/actions.h"

#include <QFrame>

namespace hopstep {

/// Play, step, scrub and speed.
class StepBar : public QFrame {
public:
    StepBar(Workspace& workspace, const Actions& actions);
};

} // namespace hopstep
