#pragma once

#include "core/marking/marking.h"

#include <set>

namespace hopstep {

/// The scenario files of one worksheet, which lie side by side: week3-01.hopstep, week3-02.hopstep and so on.
struct VariantFiles {
    QString worksheet;            ///< "week3"
    std::map<int, QString> paths; ///< By variant.

    /// From any one of the files. There are no paths if it is not named like one.
    static VariantFiles beside(const QString& path);
    /// As beside(), but throws an Error that says what to choose instead.
    static VariantFiles required(const QString& path);
};

/// Marks each answer against its student's own variant: the one that the answer or its file's name states, or else
/// the one that it clearly fits best. Like Marker, it gives an answer that it cannot mark a fault, as it does
/// one that states two variants.
class VariantMarker {
public:
    using Opener = std::function<Scenario(const QString& path)>;
    /// Throws what `open` and Marker do.
    VariantMarker(const VariantFiles& files, const Opener& open, std::optional<int> step = {}, Job* job = nullptr);

    Marking markText(const QString& text);
    Marking markFile(const QString& path, const QString& encoding = {});

private:
    using Attempt = std::function<Marking(Marker&)>;
    Marking markAs(const std::set<int>& inName, const std::set<int>& inText, const Attempt& attempt);
    Marking markAsBestFit(const Attempt& attempt);

    QString m_worksheet;
    std::map<int, Marker> m_markers;
};

} // namespace hopstep
