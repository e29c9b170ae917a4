#include "ui/paint/lettering.h"

#include "core/report/direction.h"
#include "core/report/text.h"
#include "ui/theme/theme.h"

#include <QFontMetricsF>
#include <QThreadStorage>

#include <map>

namespace hopstep {

const Lettering& Lettering::of(double pixels, QFont::Weight weight) {
    // Not thread_local: the main thread's fonts must go with the application object, and not after it.
    static QThreadStorage<std::map<std::pair<int, QFont::Weight>, Lettering>> byThread;
    auto& made = byThread.localData();
    const std::pair key(std::max(1, qRound(pixels)), weight);
    auto found = made.find(key);
    if (found == made.end())
        found = made.emplace(key, Lettering(key.first, weight)).first;
    return found->second;
}

Lettering::Lettering(int pixels, QFont::Weight weight)
    : m_font(typeface(pixels, weight)), m_capHeight(QFontMetricsF(m_font).capHeight()) {}

double Lettering::width(const QString& text) const {
    constexpr qsizetype mostRemembered = 20'000;
    if (const auto known = m_widths.constFind(text); known != m_widths.constEnd())
        return *known;
    double width = 0;
    if (!hasMarkup(text))
        width = QFontMetricsF(shapedFor(text, m_font)).horizontalAdvance(inReadingOrder(text));
    else
        for (const TextRun& run : runsOf(text))
            width += (run.isSubscript ? smaller() : *this).width(run.text);
    if (m_widths.size() > mostRemembered)
        m_widths.clear();
    m_widths.insert(text, width);
    return width;
}

QString Lettering::fitted(const QString& text, double room) const {
    return width(text) <= room + 0.5
               ? text
               : QFontMetricsF(shapedFor(text, m_font)).elidedText(plainText(text), Qt::ElideRight, room);
}

void Lettering::draw(QPainter& painter, const QRectF& rect, const QString& text, const QColor& colour,
                     Qt::Alignment align) const {
    if (text.isEmpty())
        return;
    QPointF pen(rect.left(), rect.center().y() + m_capHeight / 2);
    if (!(align & Qt::AlignLeft))
        pen.rx() += (rect.width() - width(text)) / (align & Qt::AlignRight ? 1 : 2);
    painter.setPen(colour);
    if (auto* device = dynamic_cast<LineDevice*>(painter.device())) {
        painter.setFont(m_font);
        return device->drawLine(painter, pen,
                                {text, width(text), align, smaller().m_font.pixelSize(), subscriptDrop()});
    }
    const auto drawPlain = [&](const QFont& font, QPointF start, const QString& plain) {
        painter.setFont(shapedFor(plain, font));
        painter.drawText(start, inReadingOrder(plain));
    };
    if (!hasMarkup(text))
        return drawPlain(m_font, pen, text);
    for (const TextRun& run : runsOf(text)) {
        const Lettering& lettering = run.isSubscript ? smaller() : *this;
        drawPlain(lettering.m_font, pen + QPointF(0, run.isSubscript ? subscriptDrop() : 0), run.text);
        pen.rx() += lettering.width(run.text);
    }
}

void drawBox(QPainter& painter, const QRectF& rect, double radius, const QColor& fill, const QColor& outline,
             double width, Qt::PenStyle style) {
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter.setPen(outline.isValid() ? QPen(outline, width, style) : QPen(Qt::NoPen));
    painter.drawRoundedRect(rect, radius, radius);
}

void drawArrowHead(QPainter& painter, QPointF from, QPointF tip, double length, const QColor& colour) {
    const QPointF back = unit(from - tip) * length;
    const QPointF side = QPointF(-back.y(), back.x()) * 0.52;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({tip, tip + back + side, tip + back - side}));
}

QPointF unit(QPointF vector) {
    const double length = std::hypot(vector.x(), vector.y());
    return length > 0 ? vector / length : QPointF(1, 0);
}

} // namespace hopstep
