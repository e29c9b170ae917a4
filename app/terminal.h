#pragma once

#include <QStringList>

// What a Unix shell and terminal do for a program, and what it has to do for itself on Windows.
namespace hopstep {

/// The words that were typed, starting with the program's name.
QStringList commandLine(int count, char** bytes);

/// With answers\*.csv replaced by the files that it stands for, where no shell has done that.
QStringList withWildcardsExpanded(const QStringList& operands);

/// From now on std::cout and std::cerr take UTF-8. A console shows it right in any code page, and a file or a pipe
/// gets the same bytes on every system.
void openTerminal();

} // namespace hopstep
