#include "tests/support/program.h"

#include <QProcess>
#include <QStandardPaths>

#include <algorithm>

namespace hopstep::test {

ProgramResult runHopstep(const QStringList& arguments, const QByteArray& input) {
    return runProgram(HOPSTEP_PROGRAM, arguments, input);
}

ProgramResult runHopstepIn(const QString& locale, const QStringList& arguments) {
    return runProgram(HOPSTEP_PROGRAM, arguments, {}, {}, locale);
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
    const auto text = [](const QByteArray& bytes) { return QString::fromUtf8(bytes).replace("\r\n", "\n"); };
    return {ended ? process.exitCode() : -1, text(process.readAllStandardOutput()),
            text(process.readAllStandardError())};
}

} // namespace hopstep::test
