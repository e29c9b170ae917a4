#include "ui/theme/typeface.h"

#include "core/report/direction.h"

#include <QFontDatabase>

namespace hopstep {

QStringList chooseFamilies(const QStringList& installed, const QString& systemFamily) {
    const auto present = [&](QStringList wanted) {
        wanted.removeIf([&](const QString& family) { return !installed.contains(family); });
        return wanted;
    };
    // A Korean font has Latin letters and wide arrows too, so it comes after those that do them better. Segoe UI is
    // named because a Korean Windows has another font for its own.
    QStringList families{present({"Inter", "Segoe UI"}).value(0, systemFamily)};
    families << present({"Segoe UI Symbol"});
    families << present({"NanumGothic", "Nanum Gothic", "Malgun Gothic", "Apple SD Gothic Neo"}).mid(0, 1);
    families << systemFamily;
    families.removeDuplicates();
    return families;
}

QFont typeface(double pixels, QFont::Weight weight) {
    static const QFont base = [] {
        QFont font;
        font.setFamilies(chooseFamilies(QFontDatabase::families(), font.family()));
        font.setHintingPreference(QFont::PreferNoHinting);
        // Shaping is slow, and would turn a name's "->" into an arrow. shapedFor() is for text that needs it.
        font.setStyleStrategy(
            static_cast<QFont::StyleStrategy>(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
        return font;
    }();
    QFont font = base;
    font.setPixelSize(std::max(1, qRound(pixels)));
    font.setWeight(weight);
    return font;
}

QFont shapedFor(const QString& text, QFont font) {
    if (hasRightToLeft(text) || std::ranges::any_of(text, [](QChar c) { return c.isMark(); }))
        font.setStyleStrategy(static_cast<QFont::StyleStrategy>(font.styleStrategy() & ~QFont::PreferNoShaping));
    return font;
}

} // namespace hopstep
