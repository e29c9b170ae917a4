#include "core/marking/variant_marking.h"

#include "core/formats/decoding.h"

#include <QDir>
#include <QRegularExpression>

namespace hopstep {
namespace {

QRegularExpression numberAfter(const QString& pattern) {
    return QRegularExpression(pattern + R"((\d{1,3})(?!\d))", QRegularExpression::CaseInsensitiveOption);
}

std::set<int> numbersIn(const QString& text, const QRegularExpression& pattern) {
    std::set<int> numbers;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text))
        numbers.insert(match.captured(1).toInt());
    return numbers;
}

/// The number may follow the word, stand in the next cell, or stand in the cell below.
std::set<int> variantsStatedIn(const QString& text) {
    static const QString word = R"((?:(?<!in)variant|유형)(?:[ _]?(?:number|no|nr|번호))?)";
    static const QRegularExpression beside = numberAfter(word + R"([ \t_:#=,;|."*(\-–]*)"), separator(R"([,;|\t])"),
                                    heading(R"(\A[\s"*]*)" + word + R"([\s"*:.#]*\z)",
                                            QRegularExpression::CaseInsensitiveOption),
                                    number(R"(\A[\s"*]*(\d{1,3})[\s"*]*\z)"), ruled(R"(\A[\s|:\-]*\z)");
    std::set<int> variants = numbersIn(text, beside);
    qsizetype column = -1;
    for (const QString& line : text.split('\n')) {
        if (ruled.match(line).hasMatch())
            continue;
        const QStringList cells = line.split(separator);
        if (column >= 0)
            variants.merge(numbersIn(cells.value(column), number));
        column = line.contains(beside) ? -1 : cells.indexOf(heading);
    }
    return variants;
}

QString variantList(const std::set<int>& variants) {
    QStringList numbers;
    for (const int variant : variants)
        numbers << toText(variant);
    return numbers.join(", ");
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

Marking VariantMarker::markAs(const std::set<int>& inName, const std::set<int>& inText, const Attempt& attempt) {
    std::set<int> all = inName;
    all.insert(inText.begin(), inText.end());
    if (all.empty())
        return markAsBestFit(attempt);
    if (all.size() > 1)
        return {.fault = inName.empty() || inText.empty()
                             ? fill(Tr::tr("The answer states several variants: %1. Keep only the right one."),
                                    variantList(all))
                             : fill(Tr::tr("The file's name states variant %1, but its text states variant %2. "
                                           "Correct one of them."),
                                    variantList(inName), variantList(inText))};
    const int stated = *all.begin();
    if (!m_markers.contains(stated))
        return {.fault =
                    fill(Tr::tr("The answer is for variant %1, but there is no file for that variant."), stated)};
    Marking marks = attempt(m_markers.at(stated));
    marks.variant = toText(stated);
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
    const bool flawless = best->mistakes.empty() && best->missing == 0;
    const bool mostlyRight = best->right() >= 2 * std::ssize(best->mistakes);
    if (m_markers.size() > 1 && (!mostlyRight || fit(*best) < runnerUp + (flawless ? 1 : leastLead)))
        return {.fault = Tr::tr("It is not clear which variant this answers. Put its number in the file's name or "
                                "on the first line, as in “variant 7”.")};
    return *best;
}

Marking VariantMarker::markText(const QString& text) {
    return markAs({}, variantsStatedIn(withUnixLineEnds(text)),
                  [&](Marker& marker) { return marker.markText(text); });
}

Marking VariantMarker::markFile(const QString& path, const QString& encoding) {
    return markingOf(path, [&] {
        const QByteArray data = readAnswer(path);
        const QString name = QFileInfo(path).fileName();
        const QRegularExpression numbered =
            numberAfter("(?<![[:alnum:]])" + QRegularExpression::escape(m_worksheet) + '-');
        std::set<int> inName = numbersIn(name, numbered);
        inName.merge(variantsStatedIn(QString(name).remove(numbered)));
        return markAs(inName, variantsStatedIn(withUnixLineEnds(decodeText(data, encoding).text)),
                      [&](Marker& marker) { return marker.markData(data, encoding); });
    });
}

} // namespace hopstep
