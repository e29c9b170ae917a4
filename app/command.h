#pragma once

#include "core/report/words.h"

#include <QCommandLineParser>

#include <functional>

namespace hopstep {

enum class ExitStatus { Done = 0, Mistake = 1, BadInput = 2 };

/// What was typed after a command. Each accessor throws an Error that names the option if its value is bad.
class Arguments {
public:
    explicit Arguments(const QCommandLineParser& parser);

    const QStringList& operands() const { return m_operands; }
    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString text(const QString& option) const { return m_parser.value(option); }
    QStringList texts(const QString& option) const { return m_parser.values(option); }
    QString required(const QString& option) const;
    std::optional<long long> integer(const QString& option, double least, double most) const;
    std::optional<double> number(const QString& option, double least, double most) const;
    /// The place of the value among `words`, in any letter case.
    std::optional<int> choice(const QString& option, const QStringList& words) const;

private:
    const QCommandLineParser& m_parser;
    QStringList m_operands;
};

struct Command {
    QString name;
    QString operands; ///< As the usage line shows them.
    QString summary;
    int leastOperands = 1;
    int mostOperands = 1;
    QList<QCommandLineOption> options;
    /// Throws Error for bad input.
    std::function<ExitStatus(const Arguments&)> run;
};

/// Results go to standard output, and notes to standard error. Neither passes on a control character.
void print(const QString& text);
void printNote(const QString& sentence);

/// Shows the window, with FILE in it unless that is empty, until the user closes it.
ExitStatus openWindow(const QString& source);

Command runCommand();
Command exportCommand();
Command packetCommand();
Command compareCommand();
Command convertCommand();
Command lessonsCommand();
Command exerciseCommand();
Command checkCommand();

} // namespace hopstep
