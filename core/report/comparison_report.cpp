#include "core/report/comparison_report.h"

#include "core/report/sentences.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace hopstep {
namespace {

struct Measure {
    const char* key;
    QString title;
    long long (*of)(const Contender&);
};

std::vector<Measure> measures() {
    return {
        {"messages", Tr::tr("Messages"), [](const Contender& c) { return c.messages; }},
        {"entries", Tr::tr("Entries carried"), [](const Contender& c) { return c.entries; }},
        {"steps", Tr::tr("Steps to converge"), [](const Contender& c) -> long long { return c.steps; }},
        {"loopSteps", Tr::tr("Steps with a loop"), [](const Contender& c) -> long long { return c.stepsWithLoop; }},
        {"captured", Tr::tr("Pairs captured by a liar"),
         [](const Contender& c) -> long long { return c.captured; }}};
}

QString contenderName(const Contender& contender) {
    return contender.poisonedReverse ? Tr::tr("Poisoned reverse") : algorithmName(contender.algorithm);
}

bool isGlobal(const Contender& contender) {
    return contender.algorithm != Algorithm::DistanceVector;
}

} // namespace

Table comparisonTable(const std::vector<Contender>& contenders, const Network& network) {
    std::vector<Column> columns{{Tr::tr("Whole run"), Column::Align::Left}};
    std::vector<std::vector<Cell>> rows{{{Tr::tr("Information")}}, {{Tr::tr("Routes")}}};
    for (const Contender& contender : contenders) {
        columns.push_back({contenderName(contender)});
        rows[0].push_back({isGlobal(contender) ? Tr::tr("global") : Tr::tr("decentralised")});
        rows[1].push_back({Tr::tr("dynamic")});
    }
    for (const Measure& measure : measures()) {
        std::vector<Cell>& row = rows.emplace_back(1, Cell{measure.title});
        for (const Contender& contender : contenders) {
            const long long value = measure.of(contender);
            const std::string_view key = measure.key;
            if (key == "steps" && !contender.converged)
                row.push_back({fill(Tr::tr("%1, not converged"), value), Role::Wrong});
            else if (key == "captured")
                row.push_back(
                    {fill(Tr::tr("%1 of %2"), value, network.routerCount() * (network.routerCount() - 1))});
            else
                row.push_back({toText(value)});
        }
    }
    return Table::of(Tr::tr("Algorithms compared"), std::move(columns), std::move(rows));
}

std::vector<Plot> comparisonPlots(const std::vector<Contender>& contenders) {
    std::vector<Plot> plots;
    for (const Measure& measure : measures()) {
        Plot plot{.title = measure.title, .series = {{}}};
        for (const Contender& contender : contenders) {
            plot.categories.append(contenderName(contender));
            plot.series[0].points.append(QPointF(0, static_cast<double>(measure.of(contender))));
        }
        plots.push_back(std::move(plot));
    }
    return plots;
}

QString comparisonJson(const std::vector<Contender>& contenders, const Network& network) {
    QJsonArray runs;
    for (const Contender& contender : contenders) {
        QJsonObject run{{"algorithm", toText(algorithmKeys[static_cast<int>(contender.algorithm)])},
                        {"poisonedReverse", contender.poisonedReverse},
                        {"information", isGlobal(contender) ? "global" : "decentralised"},
                        {"routes", "dynamic"},
                        {"converged", contender.converged}};
        for (const Measure& measure : measures())
            run[measure.key] = measure.of(contender);
        runs.append(run);
    }
    return QJsonDocument(
               QJsonObject{{"pairs", network.routerCount() * (network.routerCount() - 1)}, {"runs", runs}})
        .toJson();
}

} // namespace hopstep
