#include "core/marking/mistake.h"

#include "core/report/words.h"

namespace hopstep {

QString causeName(Cause cause) {
    switch (cause) {
    case Cause::Unreadable: return Tr::tr("An entry could not be read");
    case Cause::LeftOut: return Tr::tr("Something was left out");
    case Cause::WrongSource: return Tr::tr("The run started from another router");
    case Cause::NotLeast: return Tr::tr("The least was not taken");
    case Cause::LinkCostForSum: return Tr::tr("The link cost was used instead of the sum");
    case Cause::LinkCostForgotten: return Tr::tr("The link cost was not added");
    case Cause::MissedImprovement: return Tr::tr("An improvement was missed");
    case Cause::WorseTaken: return Tr::tr("A dearer path replaced a cheaper one");
    case Cause::SettledChanged: return Tr::tr("A settled router was changed");
    case Cause::NotNeighbour: return Tr::tr("A link was used that is not there");
    case Cause::WrongDirection: return Tr::tr("The cost of the other direction was used");
    case Cause::WrongPredecessor: return Tr::tr("The predecessor was wrong");
    case Cause::PredecessorAsNextHop: return Tr::tr("The predecessor was given as the next hop");
    case Cause::WrongNextHop: return Tr::tr("The next hop was wrong");
    case Cause::ThisRound: return Tr::tr("This round's vector was used instead of the last one's");
    case Cause::OldValueKept: return Tr::tr("An old cost was kept");
    case Cause::PoisonIgnored: return Tr::tr("A poisoned entry was used");
    case Cause::CheapestPath: return Tr::tr("The cheapest path was taken instead of the shortest");
    case Cause::LongerPath: return Tr::tr("A longer AS path was taken");
    case Cause::PreferenceIgnored: return Tr::tr("A route of higher preference was passed over");
    case Cause::UnpaidRoute: return Tr::tr("A peer's or provider's route was passed to a peer or provider");
    case Cause::NotOffered: return Tr::tr("A path was used that is not offered");
    case Cause::FarExit: return Tr::tr("The far exit was taken");
    case Cause::Arithmetic: break;
    }
    return Tr::tr("A sum went wrong");
}

} // namespace hopstep
