#include "core/formats/lists/trivial_graph.h"

#include "core/formats/draft.h"
#include "core/formats/values.h"
#include "core/network/size_limits.h"
#include "core/report/words.h"

#include <QSet>

namespace hopstep {
namespace {

/// A label is the rest of its line, so it may hold spaces.
QString labelFrom(const TextRow& row, qsizetype first) {
    QStringList words;
    for (qsizetype i = first; i < row.size(); ++i)
        words << row.text(i);
    return words.join(' ');
}

/// The line that holds only "#" and has a numbered router above it, or 0.
int dividingLine(const QString& text) {
    int line = 0;
    bool started = false;
    for (const QStringView each : QStringView(text).tokenize(u'\n')) {
        const QStringView content = each.trimmed();
        ++line;
        if (content == u"#" && started)
            return line;
        if (content.isEmpty() || content.startsWith(u'#'))
            continue;
        if (!content.front().isDigit())
            break;
        started = true;
    }
    return 0;
}

} // namespace

bool isTrivialGraph(const QString& text) {
    const int divider = dividingLine(text);
    if (divider == 0)
        return false;
    QSet<QString> ids;
    bool named = false;
    CellReader reader(text, u' ');
    for (TextRow row; reader.next(row) && ids.size() <= static_cast<qsizetype>(limits::routers);) {
        if (row.line > divider)
            return named && ids.contains(row.text(0)) && ids.contains(row.text(1));
        // "1 2 4" and "1 -> 2" are links above an empty comment.
        const QString word = row.text(1);
        const bool plainLabel = word.isEmpty() || (word == row.text(0) && row.size() == 2) ||
                                (word.front().isLetterOrNumber() && !isNumber(word));
        if (!countIn(row.text(0)) || ids.contains(row.text(0)) || !plainLabel)
            return false;
        ids.insert(row.text(0));
        named |= !word.isEmpty();
    }
    return false;
}

void readTrivialGraph(ReaderInput& input, Reading& reading) {
    const int divider = dividingLine(input.text);
    Draft draft;
    const auto listed = [&](const QString& id) {
        if (const auto place = draft.find(id))
            return *place;
        throw errorFrom(Tr::tr("A link in Trivial Graph Format starts with two of the numbers listed above the "
                               "“#”. Correct the line, or add the router."));
    };
    input.cachedSheet.emplace(input.text, u' ');
    input.forEachRow(0, [&](const TextRow& row) {
        if (row.line < divider) {
            const int place = draft.node(row.text(0), row.line);
            draft.nodes[place].attributes.set("label", labelFrom(row, 1));
            return;
        }
        Draft::Edge edge{listed(row.text(0)), listed(row.text(1)), EdgeDirection::BothUnlessListed, {}, row.line};
        edge.attributes.set("label", labelFrom(row, 2));
        draft.addEdge(std::move(edge));
    });
    reading.notes << fill(Tr::tr("Read as Trivial Graph Format: the lines above line %1 name the routers, and "
                                 "links run both ways."),
                          divider);
    finishDraft(draft, input, reading);
}

} // namespace hopstep
