#include "ui/theme/font_gaps.h"

#include "core/report/text.h"
#include "core/report/words.h"
#include "ui/theme/typeface.h"

#include <QFontMetrics>

#include <set>

namespace hopstep {
namespace {

/// The characters that are meant to be seen, without ASCII, which every font has.
std::set<char32_t> charactersToDraw(const Scenario& scenario) {
    std::set<char32_t> characters;
    const auto add = [&](const std::string& text) {
        if (std::ranges::all_of(text, [](char byte) { return static_cast<uchar>(byte) < 0x80; }))
            return;
        for (const char32_t c : QString::fromStdString(text).toStdU32String())
            if (c >= 0x80 && (QChar::isLetterOrNumber(c) || QChar::isSymbol(c) || QChar::isPunct(c) ||
                              QChar::category(c) == QChar::Other_PrivateUse))
                characters.insert(c);
    };
    add(scenario.title);
    for (const auto& router : scenario.network.routers()) {
        add(router.name);
        if (router.system)
            add(router.system->text);
    }
    for (const Link& link : scenario.network.links())
        add(link.area.text);
    return characters;
}

QString fontThatHas(char32_t c) {
    switch (QChar::script(c)) {
    case QChar::Script_Hangul: return "NanumGothic";
    case QChar::Script_Han:
    case QChar::Script_Hiragana:
    case QChar::Script_Katakana: return "Noto Sans CJK";
    case QChar::Script_Common: return c >= 0x1F300 && c < 0x1FB00 ? "Noto Emoji" : "Noto Sans Symbols";
    case QChar::Script_Unknown: return Tr::tr("the font that the file's author used");
    default: return Tr::tr("Noto Sans for that script");
    }
}

} // namespace

QString fontGapNote(const Scenario& scenario) {
    const QFontMetrics metrics(typeface(14));
    QStringList missing, fonts;
    for (const char32_t c : charactersToDraw(scenario)) {
        if (metrics.inFontUcs4(c))
            continue;
        // The number too, since the character itself may be a box here as well.
        missing << fill("%1 (U+%2)", QString::fromUcs4(&c, 1),
                        QString::number(c, 16).toUpper().rightJustified(4, '0'));
        fonts << fontThatHas(c);
    }
    fonts.removeDuplicates();
    return missing.isEmpty()
               ? QString()
               : fill(Tr::tr("No installed font has these characters, so they are drawn as boxes: %1. "
                             "Install %2, and start Hopstep again."),
                      listOf(missing, 4), listOf(fonts, 4));
}

} // namespace hopstep
