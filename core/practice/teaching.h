#pragma once

#include "core/network/random.h"
#include "core/practice/question.h"

namespace hopstep {

enum class Difficulty { Easy, Medium, Hard };

/// What makes a scenario worth working by hand.
struct Interest {
    /// Finite estimates that fall again. After a link change, the rounds with a change. Between systems, the usual
    /// mistakes that can be made.
    int improvements = 0;
    int ties = 0;
};

/// One way to write a topic's work down, such as a book's table. Its texts are English, marked with HOPSTEP_TEXT.
struct TopicTable {
    std::string key; ///< For `exercise --table`. It is also the key of the panel that shows this table.
    const char* name;
    QStringList (*tasks)(const Scenario& exercise);
    /// Laid out from the network alone. With the protocol's trace, they are filled in as well.
    std::vector<Table> (*tables)(const Scenario& exercise, const Trace* trace);
    /// How to read the key. %1 is the router that the arrows start or end at.
    const char* keyNote;
    /// How many rounds it has, for so many routers.
    int (*rounds)(int routers) = [](int) { return 0; };
    std::optional<int> mostRouters; ///< If fewer fit on paper than the topic allows.
};

/// A kind of exercise. Its name is English, marked with HOPSTEP_TEXT.
struct Topic {
    /// After a link change, the costs to the destination are final by t = roundsAfterChange − 1.
    static constexpr int roundsAfterChange = 8;

    std::string key;       ///< For `exercise --algo`.
    std::string algorithm; ///< The key of the protocol that runs it.
    const char* name;
    int usualRouters;
    int mostRouters; ///< The most whose tables fit on paper.
    /// It has one event, and follows the routes to one destination. Any other ends in the source's forwarding
    /// table.
    bool changesLink = false;

    Interest (*interest)(const Scenario& exercise);
    std::vector<TopicTable> tables; ///< A worksheet asks for one of them, by default the first.

    int leastRouters = 3;
    /// For a topic that needs more than costs on a random network: one try at a network with its policies and its
    /// source, which is empty if it is not as wanted.
    std::optional<Scenario> (*draw)(int routers, Difficulty difficulty, bool ties, Random& random) = nullptr;
    const char* tieNote = HOPSTEP_TEXT("Hopstep", "There is a tie, so other choices of equal cost are right too. "
                                                  "Hopstep accepts them all when it marks an answer.");
};

/// One book's table, as something to practise.
struct Drill {
    std::string key;       ///< The protocol's key for its usual table, and the panel's key for another book's.
    std::string algorithm; ///< The key of the protocol that runs it.
    const char* label;     ///< In the Practice menu.
    /// The scenario names the protocol.
    std::unique_ptr<Course> (*course)(Scenario scenario, Job* job);
};

/// A protocol's questions.
struct Teaching {
    std::vector<Drill> drills; ///< The usual table comes first.
    std::vector<Topic> topics;
};

} // namespace hopstep
