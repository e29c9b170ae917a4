// An exercise is found by local search: start from a random network, and keep each change of one cost that does not
// take it further from what is wanted. Only whole numbers steer the search, so every platform finds the same.

#include "core/practice/exercise.h"

#include "core/layout/generate.h"
#include "core/network/random.h"
#include "core/report/words.h"
#include "core/seam/protocol.h"

#include <QRandomGenerator>

#include <map>
#include <set>

namespace hopstep {
namespace {

class ExerciseSearch {
public:
    ExerciseSearch(const ExerciseSpec& spec, Job* job)
        : m_spec(spec), m_level(static_cast<int>(spec.difficulty)), m_random(spec.seed), m_job(job) {
        // Few costs make ties likely, so a larger network gets a wider range. So does a tiny one, to have variants.
        m_highest = std::max(std::array{6, 9, 20}[m_level], spec.routers == 3 ? 12 : spec.routers * 3 / 4);
    }

    Scenario next() {
        const auto draw = m_spec.topic->draw;
        const int mostStarts = draw ? 40'000 : 400;
        for (int start = 0; start < mostStarts; ++start) {
            Job::report(m_job, static_cast<double>(m_made.size()) / m_spec.variants);
            const std::optional<Scenario> found =
                draw ? draw(m_spec.routers, m_spec.difficulty, m_spec.ties, m_random) : search();
            if (found && m_made.insert(fingerprint(*found)).second)
                return *found;
        }
        throw errorFrom(fill(
            Tr::tr("Only %1 different exercises of this kind were found. Use more routers, or fewer variants."),
            m_made.size()));
    }

private:
    std::optional<Scenario> search() {
        const int tries = 25 * m_spec.routers;
        Scenario best = fresh();
        int distance = distanceFromWanted(best);
        for (int i = 0; i < tries && distance > 0; ++i) {
            Scenario other = best;
            vary(other);
            if (const int nearer = distanceFromWanted(other); nearer <= distance) {
                best = std::move(other);
                distance = nearer;
            }
        }
        return distance == 0 ? std::optional(std::move(best)) : std::nullopt;
    }

    static std::string fingerprint(const Scenario& scenario) {
        std::string text;
        for (const Link& link : scenario.network.links())
            text += scenario.network.name(link.a) + scenario.network.name(link.b) + link.forward.text();
        return text;
    }

    /// A network with enough cycles to leave a choice of paths.
    Scenario fresh() {
        const int n = m_spec.routers;
        Scenario scenario;
        do
            scenario.network =
                generate({Shape::Random, n, static_cast<std::uint32_t>(m_random.below(INT32_MAX)), 1, m_highest});
        while (scenario.network.linkCount() - n + 1 < (n <= 12 ? n / 2 - (m_level == 0 && n > 3) : n / 4));
        scenario.options.algorithm = m_spec.topic->algorithm;
        scenario.options.source = scenario.network.routers().front().id;
        if (m_spec.topic->changesLink) {
            scenario.options.destination = scenario.options.source;
            scenario.events = {drawChange(scenario.network)};
        }
        return scenario;
    }

    /// An easy change is good news, and the others are bad news.
    Event drawChange(const Network& network) {
        const Link& link = network.links()[m_random.below(std::min(network.linkCount(), 4))];
        return {Event::Kind::Cost, link.a, link.b,
                Cost::whole(m_level == 0 ? m_random.between(1, 2) : m_highest + m_random.between(1, m_highest))};
    }

    void vary(Scenario& scenario) {
        if (!scenario.events.empty() && m_random.below(4) == 0) {
            scenario.events = {drawChange(scenario.network)};
            return;
        }
        Link link = scenario.network.links()[m_random.below(scenario.network.linkCount())];
        link.forward = link.backward = Cost::whole(m_random.between(1, m_highest));
        scenario.network.updateLink(link);
    }

    int distanceFromWanted(const Scenario& scenario) const {
        const Interest found = m_spec.topic->interest(scenario);
        const int n = m_spec.routers, cycles = scenario.network.linkCount() - n + 1;
        int least = std::max(1, std::array{cycles / 4, (cycles + 1) / 2, (3 * cycles + 2) / 4}[m_level]);
        int most = m_level == 0 ? least + n / 3 : INT32_MAX;
        int wrongWay = 0;
        if (m_spec.topic->changesLink) {
            const Event& change = scenario.events.front();
            least = std::array{2, 3, 5}[m_level];
            most = m_level == 1 ? 5 : Topic::roundsAfterChange;
            wrongWay = m_level == 0 && change.cost >= scenario.network.link(change.a, change.b)->forward;
        } else if (m_spec.ties) {
            least = std::min(least, cycles - 1); // One cycle gives a tie or an improvement, but not both.
        }
        return std::max({0, least - found.improvements, found.improvements - most}) + wrongWay +
               (m_spec.ties ? found.ties == 0 : found.ties);
    }

    const ExerciseSpec& m_spec;
    int m_level;
    int m_highest;
    Random m_random;
    Job* m_job;
    std::set<std::string> m_made;
};

Assignment assignmentFor(const Topic& topic, const TopicTable& table, RouterId router, int routers, int variant) {
    Assignment assignment{topic.key, {table.key}, router, table.rounds(routers), variant};
    if (!topic.changesLink && !assignment.asks("forwarding"))
        assignment.tables.emplace_back("forwarding");
    return assignment;
}

/// The topic's key and the variant. These words stand in saved files, so they do not follow the translations.
std::optional<std::pair<std::string, int>> readFormatOneTitle(const QString& title) {
    static const std::map<QString, std::string> beginnings{{"Dijkstra's algorithm, variant", "dijkstra"},
                                                           {"다익스트라 알고리즘, 유형", "dijkstra"},
                                                           {"Distance vector, variant", "dv"},
                                                           {"거리 벡터, 유형", "dv"},
                                                           {"A link changes, variant", "change"},
                                                           {"링크 변경, 유형", "change"}};
    const auto found = beginnings.find(title.section(' ', 0, -2));
    const int variant = title.section(' ', -1).toInt();
    if (found == beginnings.end() || variant < 1 || variant > ExerciseSpec::mostVariants)
        return std::nullopt;
    return std::pair(found->second, variant);
}

} // namespace

QStringList difficultyKeys() {
    return {"easy", "medium", "hard"};
}

std::vector<const Topic*> topics() {
    std::vector<const Topic*> all;
    for (const Protocol& protocol : protocols())
        if (protocol.teaching)
            for (const Topic& topic : protocol.teaching->topics)
                all.push_back(&topic);
    return all;
}

const Topic& topicFor(const Options& options) {
    const Teaching* teaching = protocolOf(options).teaching;
    return teaching && !teaching->topics.empty() ? teaching->topics.front() : topicFor({});
}

const TopicTable& tableOf(const Topic& topic, const std::string& key) {
    QStringList keys;
    for (const TopicTable& table : topic.tables) {
        if (key.empty() || table.key == key)
            return table;
        keys << toText(table.key);
    }
    throw errorFrom(
        fill(Tr::tr("The topic %1 has no table “%2”. Its tables are: %3."), topic.key, key, keys.join(", ")));
}

std::uint32_t freshSeed() {
    constexpr std::uint32_t nineDigits = 100'000'000;
    return QRandomGenerator::global()->bounded(nineDigits, 10 * nineDigits);
}

std::vector<Scenario> makeExercises(const ExerciseSpec& spec, Job* job) {
    if (spec.routers < spec.topic->leastRouters || spec.routers > spec.mostRouters())
        throw errorFrom(fill(Tr::tr("An exercise of this kind has from %1 to %2 routers."),
                             spec.topic->leastRouters, spec.mostRouters()));
    if (spec.variants < 1 || spec.variants > ExerciseSpec::mostVariants)
        throw errorFrom(fill(Tr::tr("An exercise has from 1 to %1 variants."), ExerciseSpec::mostVariants));
    ExerciseSearch search(spec, job);
    std::vector<Scenario> variants;
    for (int variant = 1; variant <= spec.variants; ++variant) {
        Scenario& made = variants.emplace_back(search.next());
        made.title = fill(Tr::tr("%1, variant %2"), translated(spec.topic->name), variant).toStdString();
        made.assignment = assignmentFor(*spec.topic, tableOf(*spec.topic, spec.table), *made.options.source,
                                        spec.routers, variant);
        made.assignment->seed = spec.seed;
        made.assignment->difficulty = difficultyKeys()[static_cast<int>(spec.difficulty)].toStdString();
        made.assignment->ties = spec.ties;
    }
    return variants;
}

std::optional<Assignment> assignmentOf(const Scenario& scenario) {
    if (scenario.assignment)
        return scenario.assignment;
    const auto stated = readFormatOneTitle(toText(scenario.title));
    for (const Topic* topic : topics()) {
        const std::optional<RouterId> router =
            topic->changesLink ? scenario.options.destination : scenario.options.source;
        if (stated && stated->first == topic->key && router && scenario.options.algorithm == topic->algorithm &&
            std::ssize(scenario.events) == (topic->changesLink ? 1 : 0))
            return assignmentFor(*topic, topic->tables.front(), *router, scenario.network.routerCount(),
                                 stated->second);
    }
    return std::nullopt;
}

} // namespace hopstep
