#include "tests/support/program.h"

#include <QCoreApplication>
#include <QProcess>
#include <QStandardPaths>

#include <optional>

namespace hopstep::test {
namespace {

QString testProgramFolder() {
    // Qt finds the folder only through an application object, which GoogleTest's own main does not make.
    int count = 1;
    char name[] = "tests";
    char* words[] = {name, nullptr};
    std::optional<QCoreApplication> application;
    if (!QCoreApplication::instance())
        application.emplace(count, words);
    return QCoreApplication::applicationDirPath();
}

QString hopstepPath() {
#if defined(Q_OS_WIN)
    constexpr const char* name = "/hopstep.com";
#elif defined(Q_OS_MACOS)
    constexpr const char* name = "/Hopstep.app/Contents/MacOS/Hopstep";
#else
    constexpr const char* name = "/hopstep";
#endif
    static const QString program = testProgramFolder() + name;
    return program;
}

} // namespace

ProgramResult runHopstep(const QStringList& arguments, const QByteArray& input) {
    return runProgram(hopstepPath(), arguments, input);
}

ProgramResult runHopstepIn(const QString& locale, const QStringList& arguments) {
    return runProgram(hopstepPath(), arguments, {}, {}, locale);
}

bool hasLatex(const QStringList& packages) {
    return hasProgram("pdflatex") &&
           std::ranges::all_of(packages + QStringList{"geometry", "booktabs", "tikz"}, [](const QString& package) {
               return runProgram("kpsewhich", {package + ".sty"}).status == 0;
           });
}

bool hasProgram(const QString& name) {
    return !QStandardPaths::findExecutable(name).isEmpty();
}

ProgramResult runProgram(const QString& program, const QStringList& arguments, const QByteArray& input,
                         const QString& folder, const QString& locale) {
    constexpr int patience = 300'000;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
        environment.remove(name);
    environment.insert("LC_ALL", locale);

    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    if (!process.waitForStarted())
        return {-1, {}, process.errorString()};
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace hopstep::test
