#include "ui/panels/standing_warning.h"

#include "ui/base/faults.h"

namespace hopstep {

StandingWarning::StandingWarning(const char* name, const Document& document, Words words) {
    setObjectName(name);
    const auto follow = [this, &document, words] {
        if (const QString now = words(document.scenario()); std::exchange(m_said, now) != now)
            present({now, true});
    };
    listen(&document, &Document::changed, this, follow);
    follow();
}

} // namespace hopstep
