#include "core/formats/graphs/gml_flattening.h"

#include "core/formats/draft.h"
#include "core/formats/values.h"
#include "core/report/words.h"

#include <QSet>

#include <algorithm>

namespace hopstep {
namespace {

class GmlFlattener {
public:
    explicit GmlFlattener(ReaderInput& input) : m_input(input), m_text(input.text) { m_input.line = 1; }

    FlatGml flatten() {
        for (QStringView key; !(key = nextToken()).isEmpty();) {
            if (key == u']' && !m_path.isEmpty()) {
                close();
                continue;
            }
            const QStringView value = nextToken();
            if (!key[0].isLetter() && key[0] != u'_')
                throw errorFrom(
                    fill(Tr::tr("GML needs a key here, not “%1”. Put text that holds spaces in quotes."),
                         shortened(key.toString())));
            if (value.isEmpty() || value == u']')
                throw errorFrom(fill(Tr::tr("The key “%1” has no value. Check that the file is whole."),
                                     shortened(key.toString())));
            if (value == u'[')
                open(key.toString());
            else
                put(key.toString(),
                    value.startsWith(u'"') ? value.sliced(1, value.size() - 2).toString() : value.toString());
        }
        if (!m_path.isEmpty())
            throw errorFrom(
                Tr::tr("The graph ends too early. Check that the file is whole and that each [ has its ]."));
        if (m_flat.graphs == 0)
            throw errorFrom(Tr::tr("GML needs a list that starts with “graph [”, and there is none."));
        for (const auto& [id, line] : m_ends)
            if (!m_declared.contains(id)) {
                m_input.line = line;
                throw errorFrom(fill(
                    Tr::tr("A link names the router id “%1”, which no node has. Add the node or correct the id."),
                    shortened(id)));
            }
        m_input.line = 0;
        return std::move(m_flat);
    }

private:
    QStringView nextToken() {
        for (bool comment = false; m_at < m_text.size(); ++m_at) {
            comment = m_text[m_at] == u'#' || (comment && m_text[m_at] != u'\n');
            if (!comment && !m_text[m_at].isSpace())
                break;
            breakLines(m_text[m_at] == u'\n');
        }
        if (m_at == m_text.size())
            return {};
        const qsizetype start = m_at++;
        const auto isBracket = [](QChar c) { return c == u'[' || c == u']'; };
        if (m_text[start] == u'"') {
            if ((m_at = m_text.indexOf(u'"', m_at) + 1) == 0)
                throw errorFrom(Tr::tr("A quote, label or comment that starts here is never closed. Close it."));
            breakLines(m_text.sliced(start, m_at - start).count(u'\n'));
        } else if (!isBracket(m_text[start])) {
            while (m_at < m_text.size() && !m_text[m_at].isSpace() && !isBracket(m_text[m_at]) &&
                   m_text[m_at] != u'"')
                ++m_at;
        }
        return m_text.sliced(start, m_at - start);
    }

    void breakLines(qsizetype count) {
        m_input.line += static_cast<int>(count);
        m_flat.text.append(count, '\n');
    }

    bool inGraph() const { return !m_path.isEmpty() && m_path[0] == u"graph" && m_flat.graphs == 1; }
    bool inElement() const {
        return inGraph() && m_path.size() >= 2 && (m_path[1] == u"node" || m_path[1] == u"edge");
    }

    void open(const QString& key) {
        Job::report(m_input.job);
        m_flat.graphs += m_path.isEmpty() && key == u"graph";
        m_path << key;
        checkNesting(static_cast<int>(m_path.size()));
        if (m_path.size() == 2 && inElement()) {
            (key == u"node" ? m_flat.nodeLines : m_flat.edgeLines).push_back(m_input.line);
            checkDraftSize(m_flat.nodeLines.size(), m_flat.edgeLines.size());
            m_flat.text += key.toLatin1() + " [ ";
        } else if (m_path.size() == 1 && inGraph()) {
            // Read as directed, igraph keeps each edge's ends in their order.
            m_flat.text += "graph [ directed 1 ";
        }
    }

    void close() {
        if (m_path.size() == 2 && inElement() && m_flat.nodeIds.size() < std::ssize(m_flat.nodeLines))
            throw errorFrom(Tr::tr("A node has no id. Give it one."));
        if ((m_path.size() == 1 && inGraph()) || (m_path.size() == 2 && inElement()))
            m_flat.text += "] ";
        m_path.removeLast();
    }

    void putId(const QString& key, const QString& id) {
        const bool isNew = !m_numberOfId.contains(id);
        if (isNew)
            m_numberOfId.insert(id, m_numberOfId.size());
        m_flat.text += key.toLatin1() + ' ' + QByteArray::number(m_numberOfId[id]) + ' ';
        if (key != u"id") {
            if (isNew)
                m_ends.emplace_back(id, m_input.line);
            return;
        }
        if (m_declared.contains(id))
            throw errorFrom(fill(Tr::tr("Two routers have the id “%1”. Give each its own."), shortened(id)));
        m_declared.insert(id);
        m_flat.nodeIds << id;
    }

    void put(QString key, QString value) {
        m_flat.fromYEd |= m_path.isEmpty() && key == u"Creator" && value.startsWith(u"yFiles");
        if (inGraph() && m_path.size() == 1 && key == u"directed")
            m_flat.directed = meansYes(value);
        const bool isTitle = inGraph() && m_path.size() == 1 && (key == u"label" || key == u"name");
        if (!isTitle && (!inElement() || m_path.size() > 3))
            return;
        if (m_path.size() == 2 && (m_path[1] == u"node" ? key == u"id" : key == u"source" || key == u"target"))
            return putId(key, value);
        if (m_path.size() == 3)
            key = m_path[2] + '_' + key;
        const auto isPlain = [](QChar c) { return c.unicode() < 0x80 && (c.isLetterOrNumber() || c == u'_'); };
        if (!key[0].isLetter() || !std::ranges::all_of(key, isPlain))
            return;
        // igraph keeps a value for every key at every element.
        m_keys.insert(key);
        if (m_keys.size() > Attributes::most)
            throw errorFrom(fill(Tr::tr("A router or link has more attributes than the limit of %1. Remove some."),
                                 Attributes::most));
        // As text, so that no digit is lost; with "&" escaped, because igraph knows only five entities.
        constexpr qsizetype longest = 4000;
        value = value.left(longest).replace(u'&', "&amp;").replace(u'\n', u' ').remove(QChar());
        m_flat.text += key.toLatin1() + " \"" + value.toUtf8() + "\" ";
    }

    ReaderInput& m_input;
    QStringView m_text;
    qsizetype m_at = 0;
    QStringList m_path;
    FlatGml m_flat;
    QHash<QString, qsizetype> m_numberOfId;
    QSet<QString> m_declared, m_keys;
    std::vector<std::pair<QString, int>> m_ends; ///< Ids that an edge named before any node did, with the line.
};

} // namespace

FlatGml flattenGml(ReaderInput& input) {
    return GmlFlattener(input).flatten();
}

} // namespace hopstep
