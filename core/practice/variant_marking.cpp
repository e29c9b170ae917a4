#include "core/practice/variant_marking.h"

#include "core/formats/decoding.h"

#include <QDir>
#include <QRegularExpression>

namespace hopstep {
namespace {

std::optional<int> numberAfter(const QString& pattern, const QString& text) {
    const QRegularExpressionMatch match =
        QRegularExpression(pattern + R"((\d{1,3})(?!\d))", QRegularExpression::CaseInsensitiveOption).match(text);
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

std::optional<int> variantStatedIn(const QString& text) {
    return numberAfter("(?:variant|유형)[ _:#-]*", text);
}

} // namespace

VariantFiles VariantFiles::beside(const QString& path) {
    static const QRegularExpression numbered(R"(^(.+)-(\d{1,3})\.hopstep$)",
                                             QRegularExpression::CaseInsensitiveOption);
    const QFileInfo given(path);
    VariantFiles files{numbered.match(given.fileName()).captured(1)};
    if (files.worksheet.isEmpty() || !given.exists())
        return {};
    // An earlier worksheet of the same name may have left files that are numbered in another width.
    for (const QFileInfo& file : given.dir().entryInfoList(QDir::Files))
        if (const QRegularExpressionMatch match = numbered.match(file.fileName());
            match.captured(1) == files.worksheet && file.fileName().size() == given.fileName().size())
            files.paths.emplace(match.captured(2).toInt(), file.filePath());
    return files;
}

VariantFiles VariantFiles::required(const QString& path) {
    VariantFiles files = beside(path);
    if (files.paths.empty())
        throw errorFrom(fill(Tr::tr("%1 is not a worksheet's variant. Choose one of the numbered files that were "
                                    "saved with the worksheet, such as week3-01.hopstep."),
                             path));
    return files;
}

VariantMarker::VariantMarker(const VariantFiles& files, const Opener& open, std::optional<int> step, Job* job)
    : m_worksheet(files.worksheet) {
    for (const auto& [variant, path] : files.paths)
        m_markers.try_emplace(variant, open(path), step, job);
}

Marking VariantMarker::markAs(std::optional<int> stated, const Attempt& attempt) {
    if (!stated)
        return markAsBestFit(attempt);
    if (!m_markers.contains(*stated))
        return {.fault =
                    fill(Tr::tr("The answer is for variant %1, but there is no file for that variant."), *stated)};
    Marking marks = attempt(m_markers.at(*stated));
    marks.variant = toText(*stated);
    return marks;
}

Marking VariantMarker::markAsBestFit(const Attempt& attempt) {
    const auto fit = [](const Marking& marks) { return marks.fault.isEmpty() ? marks.right() : -1; };
    std::optional<Marking> best;
    int runnerUp = -1;
    for (auto& [variant, marker] : m_markers) {
        Marking marks = attempt(marker);
        marks.variant = fill(Tr::tr("%1 (best fit)"), variant);
        runnerUp = best ? std::max(runnerUp, std::min(fit(marks), fit(*best))) : -1;
        if (!best || fit(marks) > fit(*best))
            best = std::move(marks);
    }
    if (fit(*best) < 0)
        return {.fault = best->fault};
    // Variants share many entries, such as each ∞, so a narrow lead proves nothing.
    constexpr int leastLead = 3;
    const bool flawless = best->result() == Marking::Result::Right;
    const bool mostlyRight = best->right() >= 2 * std::ssize(best->mistakes);
    if (m_markers.size() > 1 && (!mostlyRight || fit(*best) < runnerUp + (flawless ? 1 : leastLead)))
        return {.fault = Tr::tr("It is not clear which variant this answers. Put its number in the file's name or "
                                "on the first line, as in “variant 7”.")};
    return *best;
}

Marking VariantMarker::markText(const QString& text) {
    return markAs(variantStatedIn(text), [&](Marker& marker) { return marker.markText(text); });
}

Marking VariantMarker::markFile(const QString& path, const QString& encoding) {
    return markingOf(path, [&] {
        const QByteArray data = readAnswer(path);
        const QString name = QFileInfo(path).fileName();
        const std::optional<int> stated = variantStatedIn(name + '\n' + decodeText(data, encoding).text);
        return markAs(
            stated ? stated : numberAfter("(?<![[:alnum:]])" + QRegularExpression::escape(m_worksheet) + '-', name),
            [&](Marker& marker) { return marker.markData(data, encoding); });
    });
}

} // namespace hopstep
