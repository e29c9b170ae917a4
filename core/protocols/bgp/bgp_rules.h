#pragma once

#include "core/network/policy.h"
#include "core/protocols/bgp/as_paths.h"
#include "core/simulation/router_program.h"

#include <tuple>

// Which offer wins, and what is passed on. The router follows these rules, and the report explains by them.
namespace hopstep {

/// The best comes first.
enum class Preference : char { Preferred, Customer, Usual, Provider };

/// A path that another router has offered, with all that the rules ask about it.
struct PathOffer {
    Node from = noNode;
    AsPath path = AsPath::None;
    Preference preference = Preference::Usual;
    int length = 0;
    bool isInternal = false; ///< It came by iBGP, so `from` is the exit.
    Cost toExit;             ///< ∞ if packets cannot go that way.
};

/// In the order in which they are applied.
enum class Rule { Preference, Length, HotPotato, Name };
inline constexpr int ruleCount = 4;

/// One part for each rule. The least wins.
inline auto rankOf(const PathOffer& offer) {
    return std::tuple(offer.preference, offer.length, std::pair(offer.isInternal, offer.toExit), offer.from);
}

/// The first rule that tells two offers apart.
inline Rule ruleBetween(const PathOffer& a, const PathOffer& b) {
    return a.preference != b.preference                           ? Rule::Preference
           : a.length != b.length                                 ? Rule::Length
           : a.isInternal != b.isInternal || a.toExit != b.toExit ? Rule::HotPotato
                                                                  : Rule::Name;
}

/// A router's best route to one prefix.
struct BestRoute {
    AsPath path = AsPath::None;
    AsPath announced = AsPath::None; ///< The path with the router's own system in front.
    Node from = noNode;              ///< Who offered it; nobody for a prefix of the system's own.
    bool isInternal = false;

    bool isLearned() const { return from != noNode; }
    bool operator==(const BestRoute&) const = default;
};

/// What all routers of one system are configured with.
class SystemPolicy {
public:
    SystemPolicy(System own, int systems, const AsPaths& paths) : m_own(own), m_stances(systems), m_paths(paths) {}

    System own() const { return m_own; }
    void setStance(System other, Relation relation, bool isPreferred) {
        m_stances[static_cast<int>(other)] = {relation, isPreferred                      ? Preference::Preferred
                                                        : relation == Relation::Customer ? Preference::Customer
                                                        : relation == Relation::Provider ? Preference::Provider
                                                                                         : Preference::Usual};
    }
    Relation relationTo(System other) const { return m_stances[static_cast<int>(other)].relation; }
    bool isProviderOrPeer(System other) const {
        return relationTo(other) == Relation::Provider || relationTo(other) == Relation::Peer;
    }
    Preference preferenceFor(System other) const { return m_stances[static_cast<int>(other)].preference; }

    /// `path` has come from the router at `port`, which is in the system `sender`.
    PathOffer weigh(const Port& port, System sender, AsPath path) const {
        const bool isInternal = sender == m_own;
        return {port.neighbour,       path,       preferenceFor(m_paths.first(path)),
                m_paths.length(path), isInternal, isInternal || !port.cost.isFinite() ? port.cost : Cost()};
    }

    /// The export rule: nobody would pay for carrying traffic between providers and peers.
    bool withholds(System learnedFrom, System receiver) const {
        return isProviderOrPeer(learnedFrom) && isProviderOrPeer(receiver);
    }

    /// What a router with this route offers to one in the system `receiver`.
    AsPath offerOf(const BestRoute& best, System receiver, bool leaks) const {
        if (receiver == m_own)
            return best.isLearned() && !best.isInternal ? best.path : AsPath::None;
        const bool isWithheld = best.isLearned() && !leaks && withholds(m_paths.first(best.path), receiver);
        return isWithheld ? AsPath::None : best.announced;
    }

private:
    struct Stance {
        Relation relation = Relation::None;
        Preference preference = Preference::Usual;
    };

    System m_own;
    std::vector<Stance> m_stances; ///< By system.
    const AsPaths& m_paths;
};

} // namespace hopstep
