#pragma once

#include <QStringList>

class QFile;

// On Linux a file's name is any bytes, such as those of an old archive from Windows, but Qt reaches only the names
// that are UTF-8. A path here keeps each other byte as a lone surrogate, U+DC80 to U+DCFF, as Python does.
namespace hopstep {

QString pathFromBytes(QByteArrayView bytes);

/// Whether the path keeps such bytes, so that QFile, QFileInfo and QDir would miss it.
bool isBeyondQt(const QString& path);

enum class PathKind { Missing, File, Folder };
PathKind kindOfPath(const QString& path);

/// The files in the folder and below it, relative to it and in order.
QStringList filesBelow(const QString& folder);

/// The paths that fit a pattern with * and ?, in order and in any letter case; or the pattern, if none does.
QStringList pathsMatching(const QString& pattern);

/// Whether another program keeps the file from being replaced, as Excel does on Windows.
bool isHeldOpen(const QString& path);

/// Opens `file` on the path. Returns why it could not, or an empty text.
QString openToRead(QFile& file, const QString& path);

/// Replaces the file in one step. Returns why it could not, or an empty text.
QString replaceFile(const QString& path, const QByteArray& data);

} // namespace hopstep
