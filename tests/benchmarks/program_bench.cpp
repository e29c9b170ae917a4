#include "core/formats/writing.h"
#include "core/layout/generate.h"
#include "core/report/words.h"
#include "tests/benchmarks/measuring.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QThread>

namespace hopstep::bench {
namespace {

QString hopstepProgram() {
    return QCoreApplication::applicationDirPath() + "/hopstep";
}

int runSilently(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(program, arguments);
    process.waitForFinished(-1);
    return process.exitCode();
}

void tenTimesTheNetwork(benchmark::State& state) {
    const QTemporaryDir folder;
    const auto runnerFor = [&](int routers) {
        const QString path = folder.filePath(QString::number(routers) + ".txt");
        saveScenario({.network = generate({.routers = routers})}, path);
        return [path, &state] {
            if (runSilently(hopstepProgram(), {"run", path}) != 0)
                state.SkipWithError("hopstep run failed");
        };
    };
    measurePair(state, runnerFor(20'000), runnerFor(2000));
}
BENCHMARK(tenTimesTheNetwork)->Iterations(7);

/// Each workbook is the key of a variant of its own.
void tenTimesTheClass(benchmark::State& state) {
    const QTemporaryDir folder;
    const auto markerFor = [&](int students) {
        const QString home = folder.filePath(toText(students)), answers = home + "/answers";
        QDir().mkpath(answers);
        runSilently(hopstepProgram(), {"exercise", "--count", toText(students), "-o", home + "/week.hopstep",
                                       "--key", answers + "/key.xlsx"});
        return [first = home + "/week-" + QString("1").rightJustified(toText(students).size(), '0') + ".hopstep",
                answers, &state] {
            if (runSilently(hopstepProgram(), {"check", first, "--variants", "--complete", answers}) != 0)
                state.SkipWithError("hopstep check failed");
        };
    };
    measurePair(state, markerFor(100), markerFor(10));
}
BENCHMARK(tenTimesTheClass)->Iterations(3);

/// The whole command, which runs the protocol until it is quiet and records every step.
void packetAcross754(benchmark::State& state, const char* algorithm) {
    const std::vector<Router>& routers = network754().routers();
    const QStringList arguments{"packet", fileOf754(),
                                "--algo", algorithm,
                                "--from", toText(routers.front().name),
                                "--to",   toText(routers.back().name)};
    std::vector<double> times;
    while (state.KeepRunning())
        times.push_back(millisecondsOf([&] {
            if (runSilently(hopstepProgram(), arguments) != 0)
                state.SkipWithError("hopstep packet failed");
        }));
    state.counters["median_ms"] = percentile(times, 0.5);
}
BENCHMARK_CAPTURE(packetAcross754, dv, "dv")->Iterations(11);
BENCHMARK_CAPTURE(packetAcross754, ls, "ls")->Iterations(11);

/// Milliseconds until the program's window is on the X display, and the memory in MB two seconds later. Empty if no
/// window comes.
std::optional<std::pair<double, double>> startOf(const QString& program) {
    const QStringList search{"search", "--onlyvisible", "--class", QFileInfo(program).fileName()};
    bool shown = false;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_QPA_PLATFORM", "xcb");
    QProcess process;
    process.setProcessEnvironment(environment);
    const double time = millisecondsOf([&] {
        process.start(program, {});
        for (int tries = 0; tries < 1000 && !(shown = runSilently("xdotool", search) == 0); ++tries)
            QThread::msleep(2);
    });
    QThread::sleep(2);
    const double memory = memoryOf(process.processId(), "VmRSS");
    process.kill();
    process.waitForFinished();
    QThread::msleep(300);
    return shown ? std::optional(std::pair(time, memory)) : std::nullopt;
}

void startBesideRocs(benchmark::State& state) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") || QStandardPaths::findExecutable("rocs").isEmpty() ||
        QStandardPaths::findExecutable("xdotool").isEmpty()) {
        state.SkipWithError("needs an X display, rocs and xdotool");
        return;
    }
    std::array<std::vector<double>, 2> times;
    std::array<std::vector<double>, 2> memories;
    while (state.KeepRunning()) {
        for (const int side : {0, 1}) {
            const auto start = startOf(side == 0 ? hopstepProgram() : "rocs");
            if (!start)
                return state.SkipWithError("no window appeared");
            times[side].push_back(start->first);
            memories[side].push_back(start->second);
        }
    }
    state.counters = {{"hopstep_ms", percentile(times[0], 0.5)},
                      {"other_ms", percentile(times[1], 0.5)},
                      {"hopstep_MB", percentile(memories[0], 0.5)},
                      {"other_MB", percentile(memories[1], 0.5)}};
}
BENCHMARK(startBesideRocs)->Iterations(7);

} // namespace
} // namespace hopstep::bench
