#include "app/command.h"
#include "app/platform.h"
#include "app/terminal.h"
#include "core/report/language.h"
#include "ui/base/faults.h"

#include <clocale>
#include <iostream>

namespace hopstep {
namespace {

struct Registration {
    std::string_view name;
    Command (*make)();
    bool draws; ///< It needs fonts, and so an application that can paint, though no display.
};

constexpr std::array registrations{
    Registration{"run", runCommand, false},          Registration{"export", exportCommand, true},
    Registration{"packet", packetCommand, false},    Registration{"compare", compareCommand, false},
    Registration{"convert", convertCommand, false},  Registration{"lessons", lessonsCommand, false},
    Registration{"exercise", exerciseCommand, true}, Registration{"check", checkCommand, true},
};

QString overview() {
    QString text = Tr::tr("Hopstep shows how routers find paths.") + "\n\n";
    const auto line = [&](const QString& usage, const QString& summary) {
        text += fill("  hopstep %1\n      %2\n", usage, summary);
    };
    line("[FILE]", Tr::tr("Open the window."));
    for (const Registration& registration : registrations) {
        const Command command = registration.make();
        line((command.name + ' ' + command.operands).trimmed(), command.summary);
    }
    return text + '\n' +
           Tr::tr("FILE is a path, - for standard input, or lesson:NAME.\n"
                  "hopstep COMMAND --help lists a command's options, and hopstep --version tells the version.\n");
}

/// `words` start with the program's name.
ExitStatus execute(const Command& command, const QStringList& words) {
    QCommandLineParser parser;
    parser.setApplicationDescription(command.summary);
    parser.addOptions(command.options);
    parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    const QString usage =
        fill(Tr::tr("Usage: hopstep %1 [options]"), (command.name + ' ' + command.operands).trimmed());
    if (!parser.parse(words))
        throw errorFrom(fill(Tr::tr("%1 See hopstep %2 --help."), parser.errorText(), command.name));
    if (parser.isSet("help")) {
        print(usage + '\n' + parser.helpText().section('\n', 1));
        return ExitStatus::Done;
    }
    const Arguments arguments(parser);
    const QStringList& operands = arguments.operands();
    if (operands.size() < command.leastOperands)
        throw errorFrom(Tr::tr("A file is missing.") + ' ' + usage);
    if (operands.size() > command.mostOperands)
        throw errorFrom(fill(Tr::tr("“%1” is one word too many. Put quotes around a value that holds spaces."),
                             operands.at(command.mostOperands)) +
                        ' ' + usage);
    return command.run(arguments);
}

ExitStatus start(const Registration* registration, bool opensWindow, QStringList words) {
    if (registration) {
        words.removeAt(1);
        return execute(registration->make(), words);
    }
    const QString first = words.value(1);
    if (first == "--help" || first == "-h" || first == "help") {
        print(overview());
        return ExitStatus::Done;
    }
    if (first == "--version") {
        print("hopstep " HOPSTEP_VERSION "\n");
        return ExitStatus::Done;
    }
    if (words.size() > 2 || (first.startsWith('-') && first != "-"))
        throw errorFrom(fill(Tr::tr("“%1” is not a command. See hopstep --help."), first));
    if (opensWindow)
        return openWindow(first);
    printNote(first.isEmpty()
                  ? Tr::tr("There is no display to open the window on, so here is the book's example as text.")
                  : Tr::tr("There is no display to open the window on, so here is the run as text."));
    return execute(runCommand(), {words.first(), first.isEmpty() ? "lesson:dijkstra" : first});
}

} // namespace
} // namespace hopstep

int main(int argc, char** argv) {
    using namespace hopstep;
    const QStringList words = commandLine(argc, argv);
    const std::string_view first = argc > 1 ? argv[1] : "";
    const auto found = std::ranges::find(registrations, first, &Registration::name);
    const Registration* registration = found == registrations.end() ? nullptr : &*found;
    const bool opensWindow =
        !registration && argc <= 2 && first != "help" && (first == "-" || !first.starts_with('-')) && hasDisplay();
    const bool draws = registration && registration->draws;
    if (opensWindow || draws)
        choosePlatform(opensWindow);
    if (!opensWindow) {
        openTerminal();
        // Qt warns about the locale and the runtime folder of a bare shell; standard error is for notes about the
        // input.
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
            if (type == QtFatalMsg || type == QtCriticalMsg)
                printNote(text);
        });
    }
    // Qt gets only the program's name. It would take a value such as -platform or -style for an option of its own.
    int nameOnly = std::min(argc, 1);
    const std::unique_ptr<QCoreApplication> application(
        opensWindow || draws ? new Application(nameOnly, argv) : new QCoreApplication(nameOnly, argv));
    // Qt has just taken on the user's locale, in which C libraries might write 2,5 into a workbook.
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::setOrganizationName("hopstep");
    QCoreApplication::setApplicationName("hopstep");
    QCoreApplication::setApplicationVersion(HOPSTEP_VERSION);
    useLanguage();
    ExitStatus status = ExitStatus::BadInput;
    const QString failure = failureOf([&] {
        status = start(registration, opensWindow, words);
        if (!std::cout.flush())
            throw errorFrom(Tr::tr("The output could not be written. The disk may be full."));
    });
    if (!failure.isEmpty())
        printNote(failure);
    return static_cast<int>(failure.isEmpty() ? status : ExitStatus::BadInput);
}
