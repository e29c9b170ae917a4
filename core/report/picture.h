#pragma once

#include "core/network/scenario.h"
#include "core/report/text.h"

// What to draw on a network at one step. Nothing here knows about positions, colours or fonts.
namespace hopstep {

struct RouterMark {
    enum class Look { Plain, Reached, Filled, Unknown, Failed };
    enum class Ring { None, Source, Changed, Tied, Alarm, Lit };
    enum class Tone { Normal, Changed, Alarm };

    Look look = Look::Plain;
    Ring ring = Ring::None;
    QString badge;
    Tone tone = Tone::Normal;
    Subject subject;  ///< What the badge stands for.
    Subject question; ///< What a click on the router asks.
};

/// An arrow along one direction of a link.
enum class Flow : char { None, Best, BestChanged, Route, RouteChanged, Loop, Load };

struct LinkMark {
    struct Direction {
        Cost cost;
        std::optional<Cost> oldCost; ///< Before an event.
        Flow flow = Flow::None;
        Cost load;
        Subject subject; ///< What the load stands for.
    };
    enum class Look : char { Plain, Down, Unknown, Stale, Avoided };

    std::array<Direction, 2> way; ///< From a to b, and back.
    Look look = Look::Plain;
    bool lit = false; ///< On the path that is pointed at or travelled.
    bool hideCost = false;
};

/// A message on a link, drawn as a pill with its value and its direction.
struct Pill {
    enum class Look {
        News,
        Poisoned,
        Idle,
        Dropped,
        Inner,
        Summary
    }; ///< Inner is news that stays inside a system.
    int link = 0;
    int way = 0; ///< As in LinkMark::way.
    QString text;
    Look look = Look::News;
    int message = -1; ///< The place in Trace::messages, if the user may pick it to arrive next.
};

/// A dashed arrow that is no link: one router has told of the other, but not of the way there.
struct Spoke {
    int from = 0; ///< Places in Network::routers().
    int to = 0;
};

struct ControllerMark {
    bool up = true;
    QString status;
    std::vector<int> reporting; ///< Places in Network::routers().
    std::vector<int> installing;
};

struct LegendItem {
    enum class Symbol {
        None,
        Filled,
        Reached,
        Route,
        RouteChanged,
        Best,
        Changed,
        Tied,
        Pill,
        InnerPill,
        Alarm,
        Poisoned,
        Dropped,
        Loop,
        Unknown,
        Stale,
        Gateway,
        BorderRouter,
        Spoke,
        Summary,
        Load,
        WaveFront
    };
    Symbol symbol = Symbol::None;
    QString text;
};

struct Picture {
    QString heading;
    std::vector<RouterMark> routers; ///< In the order of Network::routers().
    std::vector<LinkMark> links;     ///< In the order of Network::links().
    std::vector<Pill> pills;
    std::vector<Spoke> spokes;
    std::vector<std::pair<int, QString>> alarms; ///< A word to write beside a link, such as "loop".
    std::optional<ControllerMark> controller;
    int packetAt = -1; ///< The router that holds the packet.
    int action = -1;   ///< The router where this step happens, for a view that follows.
    Cost heaviestLoad;
    bool showsAreas = false; ///< Not so for a run that leaves the drawn network's areas out.
    std::vector<LegendItem> legend;
    /// Written on the links between systems. May be null.
    std::shared_ptr<const std::vector<Policy>> policies;

    /// The network alone, with its typed costs, and a legend for its gateways and border routers.
    static Picture plain(const Network& network);
    /// Also with its policies.
    static Picture plain(const std::shared_ptr<const Scenario>& scenario);
};

} // namespace hopstep
