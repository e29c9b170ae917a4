#pragma once

#include "core/marking/answers/spelling.h"

#include <QStringList>

namespace hopstep {

struct AnswerColumn {
    enum class Kind {
        Other,
        Remark, ///< Plainly no part of the answer.
        Step,
        Phase,
        Settled,
        Router,
        Holder,
        Destination,
        NextHop,
        Link,
        EqualHops,
        Cost,
        Path,
        Estimate,
        Predecessor
    };
    Kind kind = Kind::Other;
    Node router = noNode; ///< The v of "v", "D(v)" or "p(v)".
    Node owner = noNode;  ///< The x of "Dx(v)" or "Cost from x".
    QString text;

    /// Whether it is one that a forwarding table is marked on.
    bool describesRoute() const {
        return (kind >= Kind::NextHop && kind <= Kind::Path) || kind == Kind::Predecessor;
    }
};

/// What the columns of a student's table hold.
struct AnswerHeader {
    enum class Shape {
        None,
        Steps,      ///< Dijkstra, with a row for each step.
        RouterList, ///< Dijkstra, with a row for each router.
        Vectors,
        Forwarding,
    };
    Shape shape = Shape::None;
    std::vector<AnswerColumn> columns;
    /// It holds a word that no row of answers could, so it may start a table in the middle of another.
    bool isUnmistakable = false;

    /// The first column of that kind, or −1.
    int find(AnswerColumn::Kind kind) const;
    bool has(AnswerColumn::Kind kind) const { return find(kind) >= 0; }
    int count(AnswerColumn::Kind kind) const;
};

class HeaderReader {
public:
    /// `expectsVectors` settles a table that could be of either algorithm. The spelling must outlive the reader.
    HeaderReader(const Spelling& spelling, bool expectsVectors);

    /// Shape::None if the cells are no header.
    AnswerHeader read(const QStringList& cells) const;

private:
    const Spelling& m_spelling;
    bool m_expectsVectors;
    QHash<QString, AnswerColumn::Kind> m_words;
};

} // namespace hopstep
