#pragma once

#include "core/simulation/graph.h"

#include <QHash>
#include <QString>

namespace hopstep {

/// What a student wrote for one entry: a cost, routers, both or nothing.
struct Claim {
    QString text;
    std::optional<Cost> cost;
    std::vector<Node> routers; ///< The predecessor or next hop; several if the student lists a tie.
    bool isReadable = true;

    bool isBlank() const { return isReadable && !cost && routers.empty(); }
};

/// Reads routers and costs as students write them.
class Spelling {
public:
    /// Only answers on routes between systems are read for the names of systems.
    explicit Spelling(const Graph& graph, bool readsSystems = false);
    bool readsSystems() const { return !m_systemOf.empty(); }

    /// In any letter case that fits one router only; otherwise noNode.
    Node router(const QString& text) const;
    /// From "{u, x}", "ux", "u → x", "(u,x)" or "x or v". Empty if something else stands in the text.
    std::optional<std::vector<Node>> routers(const QString& text) const;
    /// From "AS2 AS3", "AS2→AS3", "[2, 3]" or "inside AS1". A router at the end, as in "AS2 AS3 3b", stands for its
    /// system. Empty if something else stands in the text.
    std::optional<std::vector<System>> systems(const QString& text) const;
    /// From "2", "2,u", "2(u)", "u,2", "2 via u" or "∞,–". Where routers have numbers for names, "2,5" is read as
    /// a cost and a router only if `expectsRouter`.
    Claim claim(const QString& text, bool expectsRouter) const;

    /// Also a sum too high for a link, and every usual spelling of ∞.
    static std::optional<Cost> cost(const QString& text);
    /// Empty, a dash or "none".
    static bool isNothing(const QString& text);

private:
    Node named(const QString& text) const;
    void learnSystems(const Graph& graph);
    std::optional<Claim> pair(const QString& text) const;

    QHash<QString, Node> m_exact;
    QHash<QString, Node> m_folded;
    qsizetype m_longestName = 0;
    QHash<QString, int> m_systems; ///< By name, and in small letters by all that may stand for it. −1 if unclear.
    qsizetype m_longestSystem = 0;
    std::vector<System> m_systemOf; ///< By router.
};

} // namespace hopstep
