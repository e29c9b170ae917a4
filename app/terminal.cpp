#include "app/terminal.h"

#include "core/formats/file_names.h"

#include <iostream>

#ifdef Q_OS_WIN
#include <QStringDecoder>

#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#include <shellapi.h>
#include <sstream>
#endif

namespace hopstep {

#ifdef Q_OS_WIN
namespace {

/// Passes text on as UTF-16, which is the one form that no code page touches.
class ConsoleBuffer : public std::stringbuf {
public:
    explicit ConsoleBuffer(HANDLE console) : m_console(console) {}

protected:
    int sync() override {
        constexpr qsizetype longestWrite = 8000;
        const QString text = m_decoder(QByteArray::fromStdString(str()));
        str({});
        for (QStringView rest = text; !rest.isEmpty();) {
            qsizetype length = std::min(rest.size(), longestWrite);
            length += length < rest.size() && rest[length].isLowSurrogate();
            DWORD written = 0;
            if (!WriteConsoleW(m_console, rest.utf16(), static_cast<DWORD>(length), &written, nullptr) || !written)
                return -1;
            rest = rest.sliced(written);
        }
        return 0;
    }

private:
    HANDLE m_console;
    QStringDecoder m_decoder{QStringDecoder::Utf8};
};

void openStream(std::ostream& stream, DWORD which, std::FILE* file) {
    // The buffer is never deleted, because the stream is flushed after everything else has gone.
    if (DWORD mode = 0; GetConsoleMode(GetStdHandle(which), &mode))
        stream.rdbuf(new ConsoleBuffer(GetStdHandle(which)));
    else if (_fileno(file) >= 0)
        _setmode(_fileno(file), _O_BINARY);
}

} // namespace

QStringList commandLine(int count, char** /*bytes*/) {
    QStringList words;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    for (int i = 0; i < count; ++i)
        words << QString::fromWCharArray(wide[i]);
    LocalFree(wide);
    return words;
}

QStringList withWildcardsExpanded(const QStringList& operands) {
    QStringList paths;
    for (const QString& operand : operands)
        paths << pathsMatching(operand);
    return paths;
}

void openTerminal() {
    std::ios::sync_with_stdio(false);
    // hopstep.com has a console already. hopstep.exe borrows that of whoever started it.
    AttachConsole(ATTACH_PARENT_PROCESS);
    openStream(std::cout, STD_OUTPUT_HANDLE, stdout);
    openStream(std::cerr, STD_ERROR_HANDLE, stderr);
}
#else
QStringList commandLine(int count, char** bytes) {
    QStringList words;
    for (int i = 0; i < count; ++i)
        words << pathFromBytes(bytes[i]);
    return words;
}

QStringList withWildcardsExpanded(const QStringList& operands) {
    return operands;
}

void openTerminal() {
    std::ios::sync_with_stdio(false);
}
#endif

} // namespace hopstep
