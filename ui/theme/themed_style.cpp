#include "ui/theme/themed_style.h"

#include "ui/theme/appearance.h"

#include <QGuiApplication>
#include <QMenuBar>
#include <QPainter>
#include <QStyleOption>

namespace hopstep {
namespace {

void drawOutline(QPainter* painter, const QStyleOption* option, const QColor& colour, double radius) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setBrush(Qt::NoBrush);
    painter->setPen(option->state & QStyle::State_HasFocus ? currentTheme().accent : colour);
    painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter->restore();
}

} // namespace

void ThemedStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck ||
        element == PE_IndicatorRadioButton)
        drawOutline(painter, option, currentTheme().link,
                    element == PE_IndicatorRadioButton ? option->rect.width() / 2.0 : 1);
}

void ThemedStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                     const QWidget* widget) const {
    QProxyStyle::drawComplexControl(control, option, painter, widget);
    if (control == CC_ComboBox || control == CC_SpinBox)
        drawOutline(painter, option, currentTheme().link, 2);
}

int ThemedStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                           QStyleHintReturn* data) const {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
        return 0;
    // The menu bar underlines its letters only for someone who is reaching for them.
    if (hint == SH_UnderlineShortcut && qobject_cast<const QMenuBar*>(widget))
        return widget->hasFocus() || QGuiApplication::keyboardModifiers().testFlag(Qt::AltModifier);
    return QProxyStyle::styleHint(hint, option, widget, data);
}

} // namespace hopstep
