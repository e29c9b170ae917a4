#pragma once

#include <QString>

#include <optional>

namespace hopstep {

/// The likely reason for a wrong entry.
enum class Cause {
    Unreadable,
    LeftOut,
    WrongSource,
    NotLeast,
    LinkCostForSum,
    LinkCostForgotten,
    MissedImprovement,
    WorseTaken,
    SettledChanged,
    NotNeighbour,
    WrongDirection,
    WrongPredecessor,
    PredecessorAsNextHop,
    WrongNextHop,
    ThisRound,
    OldValueKept,
    PoisonIgnored,
    CheapestPath,
    LongerPath,
    PreferenceIgnored,
    UnpaidRoute,
    NotOffered,
    FarExit,
    Arithmetic,
};

/// A few words, for a summary or a column of marks.
QString causeName(Cause cause);

/// The texts may hold the markup of core/report/text.h.
struct Mistake {
    Cause cause = Cause::Arithmetic;
    QString diagnosis; ///< What went wrong. It does not give the answer away.
    QString solution;  ///< The right entry with its working.
};

/// Empty for an entry that is right.
using Finding = std::optional<Mistake>;

} // namespace hopstep
