#pragma once

#include "ui/document/document.h"
#include "ui/widgets/banner.h"

namespace hopstep {

/// Stands for as long as there is something to say about the scenario. Once closed, it returns only with other
/// words.
class StandingWarning : public Banner {
public:
    using Words = QString (*)(const Scenario&);

    StandingWarning(const char* name, const Document& document, Words words);

private:
    QString m_said;
};

} // namespace hopstep
