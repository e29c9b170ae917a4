#include "ui/figures/svg.h"

#include "ui/paint/lettering.h"

#include <QBuffer>
#include <QMap>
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

QString svgElement(const QString& tag, SvgAttributes attributes, const QString& text) {
    const bool isText = tag == "text";
    // A viewer that lacks the typeface then still gives the text the room that was measured for it.
    if (isText && text.size() > 1) {
        const auto weight = static_cast<QFont::Weight>(attributes.value("font-weight", "400").toInt());
        const double width = Lettering::of(attributes["font-size"].toDouble(), weight).width(text);
        attributes["textLength"] = QString::number(width, 'f', 1);
        attributes["lengthAdjust"] = "spacingAndGlyphs";
    }
    if (text == text.simplified())
        attributes.remove("xml:space");
    const bool stroked = attributes.value("stroke") != "none";
    QString element = '<' + tag;
    for (auto entry = attributes.cbegin(); entry != attributes.cend(); ++entry)
        if (!goesWithoutSaying(entry.key(), entry.value()) && (isText || !entry.key().startsWith("font-")) &&
            (stroked || !entry.key().startsWith("stroke-")))
            element += ' ' + entry.key() + "=\"" + entry.value().toHtmlEscaped() + '"';
    return element + (isText ? '>' + text.toHtmlEscaped() + "</text>" : QString("/>"));
}

} // namespace

QStringList svgElements(const Figure& figure) {
    QBuffer buffer;
    QSvgGenerator generator;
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
            elements.append(svgElement(tag, std::move(attributes), reader.readElementText()));
        }
    }
    if (reader.hasError())
        throw errorFrom(Tr::tr("A name or title holds a character that SVG cannot. Change it, or use PNG or PDF."));
    return elements;
}

QString svgRootAttributes(QSizeF size) {
    return fill(R"(viewBox="0 0 %1 %2" fill-rule="evenodd" stroke-linecap="square" stroke-linejoin="bevel" )"
                R"(font-family="Inter, NanumGothic, Helvetica, Arial, sans-serif")",
                qCeil(size.width()), qCeil(size.height()));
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
