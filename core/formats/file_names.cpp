#include "core/formats/file_names.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QSaveFile>

#include <filesystem>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#else
#include <qt_windows.h>
#endif

namespace hopstep {
namespace {

namespace fs = std::filesystem;

constexpr char16_t keptByteBase = 0xDC00;

#ifdef Q_OS_UNIX
fs::path systemPath(const QString& path) {
    std::string bytes;
    for (qsizetype i = 0; i < path.size(); ++i) {
        if (path[i].isLowSurrogate()) {
            bytes += static_cast<char>(path[i].unicode() - keptByteBase);
        } else {
            const QString character = path.mid(i, path[i].isHighSurrogate() ? 2 : 1);
            bytes += character.toStdString();
            i += character.size() - 1;
        }
    }
    return bytes;
}

QString pathFromSystem(const fs::path& path) {
    return pathFromBytes(path.c_str());
}

/// What QSaveFile does, for a path that it cannot reach.
QString replaceBeyondQt(const QString& path, const QByteArray& data) {
    std::error_code failure;
    const fs::path target = fs::weakly_canonical(systemPath(path), failure);
    if (failure)
        return qt_error_string(failure.value());
    const fs::file_status before = fs::status(target, failure);
    if (fs::exists(before) && ::access(target.c_str(), W_OK) != 0)
        return qt_error_string();
    const std::string draft = target.native() + '.' + std::to_string(::getpid());
    const int handle = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (handle < 0)
        return qt_error_string();
    if (fs::exists(before))
        fs::permissions(draft, before.permissions(), failure);
    QFile file;
    if (file.open(handle, QIODevice::WriteOnly, QFile::AutoCloseHandle) && file.write(data) == data.size() &&
        file.flush() && ::fsync(handle) == 0 && ::rename(draft.c_str(), target.c_str()) == 0)
        return {};
    QString reason = file.error() == QFile::NoError ? qt_error_string() : file.errorString();
    fs::remove(draft, failure);
    return reason;
}
#else
fs::path systemPath(const QString& path) {
    return path.toStdU16String();
}

QString pathFromSystem(const fs::path& path) {
    return QString::fromStdU16String(path.generic_u16string());
}
#endif

} // namespace

QString pathFromBytes(QByteArrayView bytes) {
    constexpr qsizetype longestCharacter = 4;
    QString path;
    while (!bytes.isEmpty()) {
        qsizetype length = std::min(longestCharacter, bytes.size());
        while (length > 0 && !bytes.first(length).isValidUtf8())
            --length;
        // The space keeps Qt from dropping a byte order mark.
        path += length > 0 ? QString::fromUtf8(' ' + bytes.first(length).toByteArray()).sliced(1)
                           : QString(QChar(keptByteBase + static_cast<uchar>(bytes.front())));
        bytes = bytes.sliced(std::max<qsizetype>(length, 1));
    }
    return path;
}

bool isBeyondQt(const QString& path) {
    return !path.isValidUtf16();
}

PathKind kindOfPath(const QString& path) {
    std::error_code failure;
    const fs::file_status status = fs::status(systemPath(path), failure);
    if (fs::is_directory(status))
        return PathKind::Folder;
    // Only Qt knows the program's own resources.
    return fs::exists(status) || QFile::exists(path) ? PathKind::File : PathKind::Missing;
}

QStringList filesBelow(const QString& folder) {
    const fs::path root = systemPath(folder);
    QStringList files;
    std::error_code failure, unreadable;
    for (fs::recursive_directory_iterator next(root, fs::directory_options::skip_permission_denied, failure), end;
         next != end; next.increment(failure))
        if (next->is_regular_file(unreadable))
            files << pathFromSystem(next->path().lexically_relative(root));
    files.sort();
    return files;
}

QStringList pathsMatching(const QString& pattern) {
    static const QRegularExpression wildcard(R"([*?])");
    const QStringList parts = QDir::fromNativeSeparators(pattern).split('/');
    QStringList found{QString()};
    for (const QString& part : parts) {
        // Not QDir's own filters, to which the brackets in "[1]*.csv" mean a choice.
        const QRegularExpression fitting(
            QRegularExpression::anchoredPattern(
                QRegularExpression::escape(part).replace(R"(\*)", ".*").replace(R"(\?)", ".")),
            QRegularExpression::CaseInsensitiveOption);
        QStringList longer;
        for (const QString& folder : found)
            for (const QString& name :
                 part.contains(wildcard)
                     ? QDir(folder).entryList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name).filter(fitting)
                     : QStringList{part})
                longer << folder + name + '/';
        found = longer;
    }
    QStringList paths;
    for (const QString& path : found)
        if (QFile::exists(path.chopped(1)))
            paths << QDir::toNativeSeparators(path.chopped(1));
    return paths.isEmpty() || !pattern.contains(wildcard) ? QStringList{pattern} : paths;
}

bool isHeldOpen([[maybe_unused]] const QString& path) {
#ifdef Q_OS_WIN
    const HANDLE file = CreateFileW(qUtf16Printable(path), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
#endif
    return false;
}

QString openToRead(QFile& file, const QString& path) {
#ifdef Q_OS_UNIX
    if (isBeyondQt(path)) {
        const int handle = ::open(systemPath(path).c_str(), O_RDONLY | O_CLOEXEC);
        return handle >= 0 && file.open(handle, QIODevice::ReadOnly, QFile::AutoCloseHandle) ? QString()
                                                                                             : qt_error_string();
    }
#endif
    file.setFileName(path);
    return file.open(QIODevice::ReadOnly) ? QString() : file.errorString();
}

QString replaceFile(const QString& path, const QByteArray& data) {
#ifdef Q_OS_UNIX
    if (isBeyondQt(path))
        return replaceBeyondQt(path, data);
#endif
    QSaveFile file(path);
    // The flush is explicit, because commit() in Qt 6.4 does not notice that its own has failed.
    const bool done =
        file.open(QIODevice::WriteOnly) && file.write(data) == data.size() && file.flush() && file.commit();
    return done ? QString() : file.errorString();
}

} // namespace hopstep
