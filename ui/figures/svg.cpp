#include "ui/figures/svg.h"

#include "core/report/direction.h"
#include "ui/paint/lettering.h"
#include "ui/theme/typeface.h"

#include <QBuffer>
#include <QMap>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QXmlStreamReader>
#include <QtMath>

// QSvgGenerator opens a group with the painter's whole state at every change, and names one font. Its output is
// flattened here, which makes it several times smaller and lets equal shapes of different frames be shared.
namespace hopstep {
namespace {

using SvgAttributes = QMap<QString, QString>;

/// What the root element or SVG itself already says.
bool goesWithoutSaying(const QString& name, const QString& value) {
    static const SvgAttributes defaults{
        {"fill-opacity", "1"},      {"stroke-opacity", "1"},      {"stroke", "none"},
        {"stroke-width", "1"},      {"stroke-linecap", "square"}, {"stroke-linejoin", "bevel"},
        {"stroke-dashoffset", "0"}, {"fill-rule", "evenodd"},     {"vector-effect", "none"},
        {"font-style", "normal"},   {"font-weight", "400"},       {"transform", "matrix(1,0,0,1,0,0)"}};
    return name == "font-family" || defaults.value(name) == value;
}

/// QSvgGenerator would cut a line wherever its size or script changes, and pin each piece by its left end. In
/// another typeface the pieces would then overlap or stand apart. So it draws only the line's number.
class SvgDevice : public QSvgGenerator, public LineDevice {
public:
    void drawLine(QPainter& painter, QPointF start, Line line) override {
        const double share = line.align & Qt::AlignLeft ? 0 : line.align & Qt::AlignRight ? 1 : 0.5;
        painter.drawText(start + QPointF(line.width * share, 0), QString::number(m_lines.size()));
        m_lines.push_back(std::move(line));
    }
    const Line& lineNumbered(const QString& number) const { return m_lines.at(number.toULongLong()); }

private:
    std::vector<Line> m_lines;
};

/// The content of a <text> element, which gets the attributes that place it.
QString svgLine(const LineDevice::Line& line, SvgAttributes& attributes) {
    static const QRegularExpression forbidden(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    QString content, plain;
    double drop = 0;
    for (const TextRun& run : runsOf(inReadingOrder(line.text))) {
        const double wanted = run.isSubscript ? line.subscriptDrop : 0,
                     shift = wanted - std::exchange(drop, wanted);
        const QString size = run.isSubscript ? fill(" font-size=\"%1\"", line.subscriptPixels) : QString();
        content += shift == 0 && !run.isSubscript
                       ? run.text.toHtmlEscaped()
                       : fill("<tspan dy=\"%1\"%2>%3</tspan>", QString::number(shift, 'f', 1), size,
                              run.text.toHtmlEscaped());
        plain += run.text;
    }
    if (plain.contains(forbidden))
        throw errorFrom(Tr::tr("A name or title holds a character that SVG cannot. Change it, or use PNG or PDF."));
    if (!(line.align & Qt::AlignLeft))
        attributes["text-anchor"] = line.align & Qt::AlignRight ? "end" : "middle";
    // A viewer that lacks the typeface then still gives the text the room that was measured for it.
    if (plain.size() > 1) {
        attributes["textLength"] = QString::number(line.width, 'f', 1);
        attributes["lengthAdjust"] = "spacingAndGlyphs";
    }
    if (plain == plain.simplified())
        attributes.remove("xml:space");
    return content;
}

QString svgElement(const QString& tag, const SvgAttributes& attributes, const QString& content) {
    const bool isText = tag == "text";
    const bool stroked = attributes.value("stroke") != "none";
    QString element = '<' + tag;
    for (auto entry = attributes.cbegin(); entry != attributes.cend(); ++entry)
        if (!goesWithoutSaying(entry.key(), entry.value()) && (isText || !entry.key().startsWith("font-")) &&
            (stroked || !entry.key().startsWith("stroke-")))
            element += ' ' + entry.key() + "=\"" + entry.value().toHtmlEscaped() + '"';
    return element + (isText ? '>' + content + "</text>" : QString("/>"));
}

} // namespace

QStringList svgElements(const Figure& figure) {
    QBuffer buffer;
    SvgDevice generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize({qCeil(figure.size.width()), qCeil(figure.size.height())});
    {
        QPainter painter(&generator);
        figure.paint(painter);
    }

    QStringList elements;
    std::vector<QXmlStreamAttributes> groups(1);
    QXmlStreamReader reader(buffer.data());
    reader.readNextStartElement();
    while (!reader.atEnd()) {
        reader.readNext();
        const QString tag = reader.name().toString();
        if (reader.isEndElement() && tag == "g")
            groups.pop_back();
        if (!reader.isStartElement())
            continue;
        if (tag == "g") {
            groups.push_back(reader.attributes());
        } else if (tag == "title" || tag == "desc" || tag == "defs") {
            reader.skipCurrentElement();
        } else {
            // The innermost group holds the painter's whole state.
            SvgAttributes attributes;
            for (const QXmlStreamAttributes& given : {groups.back(), reader.attributes()})
                for (const QXmlStreamAttribute& attribute : given)
                    attributes[attribute.qualifiedName().toString()] = attribute.value().toString();
            const QString number = reader.readElementText();
            const QString content = tag == "text" ? svgLine(generator.lineNumbered(number), attributes) : QString();
            elements.append(svgElement(tag, attributes, content));
        }
    }
    return elements;
}

QString svgRootAttributes(QSizeF size) {
    // The family that the text was measured in comes first. A Mac's own is hidden, and has this name on the web.
    const QString measured = typeface(14).family();
    QStringList families{measured.startsWith('.') ? "system-ui" : measured,
                         "Inter",
                         "NanumGothic",
                         "Helvetica",
                         "Arial",
                         "sans-serif"};
    families.removeDuplicates();
    return fill(R"(viewBox="0 0 %1 %2" fill-rule="evenodd" stroke-linecap="square" stroke-linejoin="bevel" )"
                R"(font-family="%3")",
                qCeil(size.width()), qCeil(size.height()), families.join(", ").toHtmlEscaped());
}

QByteArray svgOf(const Figure& figure, const QString& title, const QColor& background) {
    QString text =
        fill("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
             "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1\" height=\"%2\" %3>\n<title>%4</title>\n",
             qCeil(figure.size.width()), qCeil(figure.size.height()), svgRootAttributes(figure.size),
             title.toHtmlEscaped());
    if (background.alpha() > 0)
        text += fill("<rect width=\"%1\" height=\"%2\" fill=\"%3\"/>\n", qCeil(figure.size.width()),
                     qCeil(figure.size.height()), background.name());
    return (text + svgElements(figure).join('\n') + "\n</svg>\n").toUtf8();
}

} // namespace hopstep
