// GraphML as the Topology Zoo, NetworkX, Gephi, yEd and Graph Online write it.
#include "core/formats/draft.h"
#include "core/formats/values.h"
#include "core/report/words.h"

#include <QRegularExpression>
#include <QSet>
#include <QXmlStreamReader>

namespace hopstep {
namespace {

class GraphMlParser {
public:
    GraphMlParser(ReaderInput& input, Reading& reading)
        : m_input(input), m_reading(reading), m_xml(input.text.trimmed()) {
        m_xml.setNamespaceProcessing(false);
        m_linesAbove = static_cast<int>(QStringView(input.text).left(input.text.indexOf(u'<')).count(u'\n'));
    }

    void parse() {
        if (nextChild() && tag() != u"graphml")
            throw errorFrom(
                fill(Tr::tr("This is XML of the kind <%1>, not GraphML. Export the network as GraphML."),
                     shortened(tag().toString())));
        while (nextChild()) {
            if (tag() == u"key")
                readKey();
            else if (tag() == u"graph" && ++m_graphs == 1)
                readGraph();
            else
                skip();
        }
        if (m_graphs > 1)
            m_reading.notes << Tr::tr("The file holds several graphs; only the first was read.");
        if (m_hyperedges)
            m_reading.notes << Tr::tr("Hyperedges were skipped, because a link joins exactly two routers.");
        NoteExamples undeclared;
        for (const Draft::Node& node : m_draft.nodes)
            if (!m_declared.contains(node.id))
                undeclared.add(node.id);
        if (undeclared)
            m_reading.notes << fill(Tr::tr("Routers that only links name were added: %1."), undeclared.text());
        finishDraft(m_draft, m_input, m_reading);
    }

private:
    QStringView tag() const { return m_xml.qualifiedName().sliced(m_xml.qualifiedName().indexOf(u':') + 1); }
    QString attribute(const char* name) const { return m_xml.attributes().value(QLatin1String(name)).toString(); }

    /// Moves to the next child of the open element, and gathers the text on the way. False at the element's end.
    bool nextChild(QString* text = nullptr) {
        for (;;) {
            const QXmlStreamReader::TokenType token = m_xml.readNext();
            m_input.line = m_linesAbove + static_cast<int>(m_xml.lineNumber());
            if (m_xml.hasError())
                throw errorFrom(
                    fill(Tr::tr("This is not valid XML: %1 Check that the file is whole."), m_xml.errorString()));
            if (token == QXmlStreamReader::DTD && !m_xml.entityDeclarations().isEmpty())
                throw errorFrom(
                    Tr::tr("The file defines XML entities, which GraphML does not use. Remove its DOCTYPE."));
            if (token == QXmlStreamReader::Characters && text)
                *text += m_xml.text();
            if (token == QXmlStreamReader::StartElement) {
                Job::report(m_input.job);
                checkNesting(++m_depth);
                return true;
            }
            if (token == QXmlStreamReader::EndElement || m_xml.atEnd()) {
                --m_depth;
                return false;
            }
        }
    }

    QString skip() {
        QString text;
        while (nextChild(&text))
            skip();
        return text.trimmed();
    }

    void readKey() {
        const QString id = attribute("id"), owner = attribute("for");
        const QString name = m_keyNames[id] = attribute("attr.name").isEmpty() ? id : attribute("attr.name");
        while (nextChild()) {
            const bool isDefault = tag() == u"default";
            const QString text = skip();
            if (isDefault && owner != "edge" && owner != "graph")
                m_nodeDefaults.set(name, text);
            if (isDefault && owner != "node" && owner != "graph")
                m_edgeDefaults.set(name, text);
        }
    }

    /// yEd keeps labels, positions and arrowheads in elements of its own inside <data>.
    QString readDrawing(Attributes& attributes) {
        QString text;
        while (nextChild(&text)) {
            const bool isLabel = tag() == u"NodeLabel" || tag() == u"EdgeLabel" || tag() == u"Label.Text";
            if (tag() == u"Geometry" || tag() == u"RectD") {
                const auto number = [this](const char* name, const char* other) {
                    return (attribute(name) + attribute(other)).toDouble();
                };
                attributes.set("x", numberText(number("x", "X") + number("width", "Width") / 2));
                attributes.set("y", numberText(number("y", "Y") + number("height", "Height") / 2));
            } else if (tag() == u"Arrows") {
                const bool back = attribute("source") != "none", forward = attribute("target") != "none";
                attributes.set("arrows", back == forward ? "both" : back ? "back" : "forward");
            }
            const QString written = attribute("Text");
            const QString inner = readDrawing(attributes);
            if (const QString label = isLabel ? inner : written;
                !label.isEmpty() && attributes.value({u"label"}).isEmpty())
                attributes.set("label", label);
        }
        return text.trimmed();
    }

    void readData(Attributes& attributes) {
        const QString name = m_keyNames.value(attribute("key"), attribute("key"));
        if (const QString text = readDrawing(attributes); !text.isEmpty())
            attributes.set(name, text);
    }

    /// Graph Online keeps its values as XML attributes.
    Attributes startAttributes(Attributes attributes) const {
        static const QSet<QString> structural{"id",         "source",  "target", "sourceport",
                                              "targetport", "vertex1", "vertex2"};
        for (const QXmlStreamAttribute& each : m_xml.attributes())
            if (const QString name = each.qualifiedName().toString(); !structural.contains(name))
                attributes.set(name, each.value().toString());
        return attributes;
    }

    void readGraph() {
        const bool directed = attribute("edgedefault") == "directed", outermost = m_depth == 2;
        Attributes own;
        while (nextChild()) {
            m_hyperedges |= tag() == u"hyperedge";
            if (tag() == u"node")
                readNode();
            else if (tag() == u"edge")
                readEdge(directed);
            else if (tag() == u"data")
                readData(own);
            else
                skip();
        }
        if (outermost)
            m_draft.title = own.value({u"label", u"title", u"name"});
    }

    void readNode() {
        const QString id = attribute("id");
        const int line = m_input.line;
        if (id.isEmpty())
            throw errorFrom(Tr::tr("A <node> has no id. Give it one."));
        if (m_declared.contains(id))
            throw errorFrom(fill(Tr::tr("Two routers have the id “%1”. Give each its own."), shortened(id)));
        m_declared.insert(id);
        Attributes attributes = startAttributes(m_nodeDefaults);
        bool isGroup = false;
        while (nextChild()) {
            isGroup |= tag() == u"graph";
            if (tag() == u"graph")
                readGraph();
            else if (tag() == u"data")
                readData(attributes);
            else
                skip();
        }
        // A group only draws a box around routers; it becomes one itself if a link names it.
        if (isGroup && !m_draft.find(id))
            return;
        const int place = m_draft.node(id, line);
        m_draft.nodes[place].attributes = attributes;
        // Gephi, known by its colours, draws with y upwards.
        m_draft.yGrowsUpward |= !attributes.value({u"r"}).isEmpty() && !attributes.value({u"size"}).isEmpty();
    }

    void readEdge(bool directed) {
        // Graph Online's older files call the ends vertex1 and vertex2.
        const QString from = attribute(attribute("source").isEmpty() ? "vertex1" : "source");
        const QString to = attribute(attribute("target").isEmpty() ? "vertex2" : "target");
        if (from.isEmpty() || to.isEmpty())
            throw errorFrom(Tr::tr("An <edge> lacks its source or its target. Give it both."));
        const int line = m_input.line;
        Draft::Edge edge{m_draft.node(from, line), m_draft.node(to, line), EdgeDirection::Both,
                         startAttributes(m_edgeDefaults), line};
        while (nextChild()) {
            if (tag() == u"data")
                readData(edge.attributes);
            else
                skip();
        }
        if (const QString own = edge.attributes.value({u"directed", u"isDirect"}); !own.isEmpty())
            directed = meansYes(own);
        if (edge.attributes.value({u"useWeight"}) == "false")
            edge.attributes.set("weight", {});
        // yEd calls every graph directed, so its arrowheads tell what was meant.
        const QString arrows = edge.attributes.value({u"arrows"});
        if (directed && arrows != "both")
            edge.direction = EdgeDirection::OneWay;
        if (arrows == "back")
            std::swap(edge.from, edge.to);
        m_draft.addEdge(std::move(edge));
    }

    ReaderInput& m_input;
    Reading& m_reading;
    QXmlStreamReader m_xml;
    Draft m_draft;
    QHash<QString, QString> m_keyNames;
    Attributes m_nodeDefaults, m_edgeDefaults;
    QSet<QString> m_declared;
    int m_linesAbove = 0, m_depth = 0, m_graphs = 0;
    bool m_hyperedges = false;
};

LayoutFit fitGraphMl(ReaderInput& input) {
    // Other XML is claimed too, so that it gets a message and is not taken for a link list.
    static const QRegularExpression start(R"(\A\s*+<(\?xml|!--|!DOCTYPE|(\w+:)?graphml|gexf|html|mxfile))",
                                          QRegularExpression::CaseInsensitiveOption);
    return start.match(input.text.left(sniffLength)).hasMatch() ? LayoutFit::Sure : LayoutFit::No;
}

} // namespace

FileLayout graphMlLayout() {
    return {"graphml", "GraphML", fitGraphMl,
            [](ReaderInput& input, Reading& reading) { GraphMlParser(input, reading).parse(); }};
}

} // namespace hopstep
