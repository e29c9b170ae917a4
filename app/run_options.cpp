#include "app/run_options.h"

#include "core/formats/reading.h"
#include "core/layout/placement.h"
#include "core/network/size_limits.h"
#include "core/report/sentences.h"

namespace hopstep {
namespace {

/// A yes-or-no option. Each has a twin, --no-NAME, that turns off what a file turned on.
struct Switch {
    const char* name;
    bool Options::*field;
    QString help;
};

std::vector<Switch> switches() {
    return {{"poisoned-reverse", &Options::poisonedReverse,
             Tr::tr("Tell the next hop for a destination that it costs ∞.")},
            {"split-horizon", &Options::splitHorizon, Tr::tr("Leave a destination out for its next hop.")},
            {"async", &Options::asynchronous, Tr::tr("Deliver one message a step, in seeded order.")},
            {"scramble", &Options::scramble, Tr::tr("Start from seeded wrong vectors.")},
            {"in-turn", &Options::inTurn, Tr::tr("Traffic: one router updates at each step.")}};
}

/// Runs `apply` on each value of the option, and names the option in an Error.
void forEachValue(const Arguments& arguments, const QString& option,
                  const std::function<void(const std::string&)>& apply) {
    for (const QString& value : arguments.texts(option)) {
        try {
            apply(value.normalized(QString::NormalizationForm_C).toStdString());
        } catch (const Error& error) {
            throw errorFrom(fill("%1: --%2: %3", arguments.operands().value(0), option, describe(error)));
        }
    }
}

void applyNumbers(const Arguments& arguments, Options& options) {
    if (const auto algorithm = arguments.choice("algo", algorithmKeys))
        options.algorithm = static_cast<Algorithm>(*algorithm);
    if (const auto ties = arguments.choice("ties", tieRuleKeys)) {
        options.ties = static_cast<TieRule>(*ties);
        options.prefer.clear();
    }
    if (const auto model = arguments.choice("cost", costModelKeys))
        options.costModel = static_cast<CostModel>(*model);
    if (const auto steps = arguments.integer("max-steps", 1, INT32_MAX))
        options.maxSteps = static_cast<int>(*steps);
    if (const auto seed = arguments.integer("seed", 0, UINT32_MAX)) {
        options.seed = static_cast<std::uint32_t>(*seed);
        options.picks.clear();
    }
    options.period =
        static_cast<int>(arguments.integer("periodic", 0, Options::defaultRounds).value_or(options.period));
    options.loss = arguments.number("loss", 0, 1).value_or(options.loss);
    options.referenceBandwidth =
        arguments.number("reference-bandwidth", 0.001, 1e9).value_or(options.referenceBandwidth);
    for (const Switch& option : switches())
        options.*option.field =
            arguments.has(option.name) || (options.*option.field && !arguments.has(QString("no-") + option.name));
    forEachValue(arguments, "infinity", [&](const std::string& text) {
        const Cost cost = Cost::parse(text);
        options.maximumCost = cost.isFinite() ? std::optional(cost) : std::nullopt;
    });
    forEachValue(arguments, "bias", [&](const std::string& text) { options.bias = Cost::parse(text); });
    forEachValue(arguments, "smoothing", [&](const std::string& text) { options.smoothing = Cost::parse(text); });

    if (arguments.has("avoid"))
        options.avoidSatellite = options.avoidUntrusted = false;
    for (const QString& mark : arguments.texts("avoid").join(',').toLower().split(',', Qt::SkipEmptyParts)) {
        if (mark != "satellite" && mark != "untrusted" && mark != "none")
            throw errorFrom(
                fill(Tr::tr("--%1 takes one of %2, not “%3”."), "avoid", "satellite, untrusted, none", mark));
        options.avoidSatellite |= mark == "satellite";
        options.avoidUntrusted |= mark == "untrusted";
    }
    checkOptions(options);
}

void applyNames(const Arguments& arguments, Scenario& scenario) {
    const Network& network = scenario.network;
    Options& options = scenario.options;
    if (!wantsAllSources(arguments, network))
        forEachValue(arguments, "source", [&](const std::string& name) { options.source = network.resolve(name); });
    forEachValue(arguments, "destination",
                 [&](const std::string& name) { options.destination = network.resolve(name); });
    if (arguments.has("prefer"))
        options.prefer.clear();
    forEachValue(arguments, "prefer", [&](const std::string& list) {
        // A name may hold commas itself.
        for (const QString& name :
             network.findLoosely(list) ? QStringList{toText(list)} : toText(list).split(',', Qt::SkipEmptyParts))
            options.prefer.push_back(network.resolve(name.trimmed().toStdString()));
    });
    if (arguments.has("event") || arguments.has("no-events"))
        scenario.events.clear();
    forEachValue(arguments, "event",
                 [&](const std::string& text) { scenario.events.push_back(parseEvent(text, network)); });
    if (arguments.has("demand"))
        scenario.demands.clear();
    forEachValue(arguments, "demand",
                 [&](const std::string& text) { scenario.demands.push_back(parseDemand(text, network)); });
}

void noteIdleOptions(const Arguments& arguments, Algorithm running) {
    const std::pair<Algorithm, QStringList> owners[]{
        {Algorithm::DistanceVector,
         {"poisoned-reverse", "split-horizon", "infinity", "async", "periodic", "loss", "scramble"}},
        {Algorithm::Traffic, {"demand", "bias", "smoothing", "in-turn"}}};
    for (const auto& [owner, names] : owners)
        for (const QString& name : names)
            if (owner != running && arguments.has(name))
                printNote(fill(Tr::tr("--%1 has no effect without --algo %2."), name,
                               toText(algorithmKeys[static_cast<int>(owner)])));
}

} // namespace

QList<QCommandLineOption> runOptions() {
    QList<QCommandLineOption> options{
        {"algo", Tr::tr("dijkstra, dv, ls, sdn or traffic."), "A"},
        {"source", Tr::tr("The source router, or all."), "R"},
        {"destination", Tr::tr("The destination that pictures and plots follow."), "R"},
        {"ties", Tr::tr("Break ties by name or latest."), "RULE"},
        {"prefer", Tr::tr("Routers that win ties, in order."), "R,R"},
        {"infinity", Tr::tr("Count a cost of N or more as ∞."), "N"},
        {"max-steps", Tr::tr("End a phase at t = N."), "N"},
        {"seed", Tr::tr("The seed for order, loss and scrambling."), "N"},
        {"periodic", Tr::tr("Resend every P rounds."), "P"},
        {"loss", Tr::tr("The share of messages lost, from 0 to 1."), "SHARE"},
        {"event", Tr::tr("An event, such as \"cost x y 60\". Repeats."), "E"},
        {"no-events", Tr::tr("Leave out the file's events.")},
        {"demand", Tr::tr("Traffic, such as \"c a 0.1\". Repeats."), "D"},
        {"bias", Tr::tr("Traffic: the factor on the drawn cost."), "N"},
        {"smoothing", Tr::tr("Traffic: the share of the old load that is kept."), "SHARE"},
        {"cost", Tr::tr("Minimise typed, hops, bandwidth, delay or distance."), "MODEL"},
        {"reference-bandwidth", Tr::tr("The bandwidth that costs 1, in Mbit/s."), "N"},
        {"avoid", Tr::tr("Avoid satellite or untrusted links. Repeats."), "MARK"},
        {"input-format", Tr::tr("The file's layout, instead of a guess."), "F"},
        {"encoding", Tr::tr("The file's encoding, instead of a guess."), "E"},
        {"cost-column", Tr::tr("The column or attribute that holds the cost."), "C"},
        {"no-link", Tr::tr("The value that means no link in a matrix."), "VALUE"}};
    for (const Switch& option : switches()) {
        options.append({option.name, option.help});
        options.append(QCommandLineOption(QString("no-") + option.name));
        options.last().setFlags(QCommandLineOption::HiddenFromHelp);
    }
    return options;
}

Scenario scenarioFrom(const Arguments& arguments, Positions positions) {
    return scenarioFrom(arguments, positions, arguments.operands().first());
}

Scenario scenarioFrom(const Arguments& arguments, Positions positions, const QString& source) {
    const bool place = positions == Positions::Needed || arguments.text("cost").toLower() == "distance";
    Reading reading = openScenario(source, {arguments.text("input-format"), arguments.text("encoding"),
                                            arguments.text("cost-column"), arguments.text("no-link"), place});
    for (const QString& note : reading.notes)
        printNote(note);
    applyNumbers(arguments, reading.scenario.options);
    applyNames(arguments, reading.scenario);
    if (reading.scenario.options.costModel == CostModel::Distance)
        placeMissingRouters(reading.scenario.network);
    if (const QString note = standInNote(reading.scenario); !note.isEmpty())
        printNote(note);
    return std::move(reading.scenario);
}

std::shared_ptr<const Report> reportFrom(const Arguments& arguments, Positions positions) {
    Scenario scenario = scenarioFrom(arguments, positions);
    noteIdleOptions(arguments, scenario.options.algorithm);
    try {
        if (wantsAllSources(arguments, scenario.network) &&
            scenario.network.routerCount() > limits::routersWithTables)
            throw errorFrom(Tr::tr("--source all takes up to 2,000 routers. Name one source."));
        return Report::of(simulate(std::move(scenario)));
    } catch (const Error& error) {
        throw errorFrom(fill("%1: %2", arguments.operands().first(), describe(error)));
    }
}

bool wantsAllSources(const Arguments& arguments, const Network& network) {
    return arguments.text("source").toLower() == "all" && !network.find(arguments.text("source").toStdString());
}

QCommandLineOption stepOption() {
    return {"step", Tr::tr("The step, from 0 over the whole run. The default is the last."), "N"};
}

int stepFrom(const Arguments& arguments, const Trace& trace) {
    return static_cast<int>(arguments.integer("step", 0, trace.lastStep()).value_or(trace.lastStep()));
}

} // namespace hopstep
