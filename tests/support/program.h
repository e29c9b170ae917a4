#pragma once

#include <QStringList>

namespace hopstep::test {

struct ProgramResult {
    int status = -1; ///< −1 if the program did not start, crashed or hung.
    QString output;
    QString errors;
};

/// Runs the hopstep program of this build, with no display.
ProgramResult runHopstep(const QStringList& arguments, const QByteArray& input = {});
/// The same for a user whose system has this locale, which need not be installed.
ProgramResult runHopstepIn(const QString& locale, const QStringList& arguments);

/// Whether an outside program is installed. A test that needs one skips itself without it.
bool hasProgram(const QString& name);
/// Whether pdflatex is installed, with the packages that every export needs and these.
bool hasLatex(const QStringList& packages);
/// Runs any program with no display, in `folder` if one is given.
ProgramResult runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {},
                         const QString& folder = {}, const QString& locale = "C.UTF-8");

} // namespace hopstep::test
