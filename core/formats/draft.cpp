#include "core/formats/draft.h"

#include "core/formats/values.h"
#include "core/network/size_limits.h"
#include "core/report/words.h"

namespace hopstep {

void Attributes::set(const QString& name, const QString& value) {
    for (Item& item : m_items)
        if (item.first.size() == name.size() && item.first.compare(name, Qt::CaseInsensitive) == 0) {
            item.second = value;
            return;
        }
    if (m_items.size() >= most)
        throw errorFrom(
            fill(Tr::tr("A router or link has more attributes than the limit of %1. Remove some."), most));
    m_items.emplace_back(name, value);
}

void Attributes::setAll(const Attributes& others) {
    for (const auto& [name, value] : others.m_items)
        set(name, value);
}

QString Attributes::value(std::initializer_list<QStringView> names) const {
    for (const QStringView name : names)
        for (const Item& item : m_items)
            if (item.first.size() == name.size() && !item.second.isEmpty() &&
                name.compare(item.first, Qt::CaseInsensitive) == 0)
                return item.second;
    return {};
}

int Draft::node(const QString& id, int line) {
    if (const auto place = find(id))
        return *place;
    checkDraftSize(nodes.size() + 1, 0);
    nodes.push_back({id, {}, line});
    return *m_placeOfId.insert(id, static_cast<int>(nodes.size()) - 1);
}

std::optional<int> Draft::find(const QString& id) const {
    const auto found = m_placeOfId.constFind(id);
    return found == m_placeOfId.constEnd() ? std::nullopt : std::optional(*found);
}

void Draft::addEdge(Edge edge) {
    checkDraftSize(0, edges.size() + 1);
    edges.push_back(std::move(edge));
}

void checkDraftSize(std::size_t nodes, std::size_t edges) {
    if (nodes > limits::routers)
        throw errorFrom(Tr::tr("The network has more routers than the limit of 20,000. Use a part of it."));
    // Each link may be listed once each way, and some may be parallel.
    if (edges > limits::links * 5 / 2)
        throw errorFrom(Tr::tr("The network has more links than the limit of 200,000. Use a part of it."));
}

bool meansYes(const QString& value) {
    static const QStringList words{"true", "1", "yes", "y", "x"};
    return words.contains(value.trimmed(), Qt::CaseInsensitive);
}

void NoteExamples::add(const QString& example) {
    constexpr int mostShown = 3;
    if (++m_count <= mostShown)
        m_first << shortened(example);
}

QString NoteExamples::text() const {
    const QString list = m_first.join(", ");
    return m_count == m_first.size() ? list : fill(Tr::tr("%1 and %2 more"), list, m_count - m_first.size());
}

} // namespace hopstep
