#include "core/formats/file_names.h"
#include "core/formats/folder_reader.h"
#include "core/formats/reading.h"
#include "core/network/size_limits.h"
#include "core/report/words.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#endif

namespace hopstep {
namespace {

constexpr QStringView lessonPrefix = u"lesson:";

QString lessonResource(const QString& name) {
    QStringList names;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.hopstep"}))
        names << file.completeBaseName();
    names.sort();
    if (!names.contains(name))
        throw errorFrom(fill(Tr::tr("There is no lesson named “%1”. Choose from: %2"), name, names.join(", ")));
    return ":/lessons/" + name + ".hopstep";
}

void translateLesson(Scenario& lesson) {
    // core/practice/lesson_texts.h shows these texts to Qt Linguist.
    const auto translate = [](std::string& text) { text = Tr::tr(text.c_str()).toStdString(); };
    translate(lesson.title);
    translate(lesson.notes.summary);
    for (Scene& scene : lesson.scenes) {
        translate(scene.title);
        translate(scene.note);
    }
    translate(lesson.notes.tryThis);
}

QString sourceName(const QString& source) {
    return source == "-" ? Tr::tr("Standard input") : source;
}

bool openStandardInput(QFile& file) {
    // By its number: on Windows, Qt takes the end of a piped stdin for an error.
    constexpr int standardInput = 0;
#ifdef Q_OS_WIN
    _setmode(standardInput, _O_BINARY); // Text mode would damage UTF-16.
#endif
    return file.open(standardInput, QIODevice::ReadOnly);
}

} // namespace

void checkFileSize(qint64 bytes, const QString& name) {
    if (bytes > static_cast<qint64>(limits::fileBytes))
        throw errorFrom(fill(Tr::tr("%1 is larger than the limit of %2 MB. Use a part of the network."), name,
                             limits::fileBytes >> 20));
}

QByteArray readSource(const QString& source) {
    const QString name = sourceName(source);
    const QString path =
        source.startsWith(lessonPrefix) ? lessonResource(source.sliced(lessonPrefix.size())) : source;
    if (source != "-" && kindOfPath(path) == PathKind::Missing)
        throw errorFrom(fill(Tr::tr("%1 does not exist. Check the name and the folder."), name));
    if (source != "-" && kindOfPath(path) == PathKind::Folder)
        throw errorFrom(fill(Tr::tr("%1 is a folder. Choose a file."), name));
    const auto failure = [&](const QString& reason) {
        return errorFrom(fill(Tr::tr("%1 cannot be read: %2."), name, reason));
    };
    QFile file;
    if (source == "-" && !openStandardInput(file))
        throw failure(file.errorString());
    if (const QString reason = source == "-" ? QString() : openToRead(file, path); !reason.isEmpty())
        throw failure(reason);
    checkFileSize(file.size(), name);

    // In pieces, because a pipe tells no size and may never end.
    QByteArray data;
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty();) {
        data += piece;
        checkFileSize(data.size(), name);
    }
    if (file.error() != QFile::NoError)
        throw failure(file.errorString());
    return data;
}

Reading openScenario(const QString& source, const ReadOptions& options, Job* job) {
    if (source != "-" && kindOfPath(source) == PathKind::Folder)
        return readRouterFolder(source, options, job);
    Reading reading = readScenario(readSource(source), sourceName(source), options, job);
    if (source.startsWith(lessonPrefix))
        translateLesson(reading.scenario);
    return reading;
}

} // namespace hopstep
