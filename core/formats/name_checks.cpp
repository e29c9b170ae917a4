#include "core/formats/name_checks.h"

#include "core/formats/draft.h"
#include "core/report/words.h"

#include <QRegularExpression>
#include <QSet>

namespace hopstep {
namespace {

bool looksLikeSyntax(const QString& name) {
    static const QRegularExpression leftover(R"(\A[!-/:-@\[-`{-~ –—]+\z)" // Only punctuation
                                             R"(|->|<-|=>|[→←↔⇒])"        // An arrow
                                             R"(|[^:][:=]\z)"             // A key without its value
                                             R"(|[,=]\d+\z)"              // A cost that was not split off
                                             R"(|\w\(.*,.*\))");          // A call
    return name.count(u'(') != name.count(u')') || name.count(u'[') != name.count(u']') ||
           name.count(u'{') != name.count(u'}') || name.contains(leftover);
}

} // namespace

void noteLeftoverSyntax(const QString& text, Reading& reading) {
    const std::vector<Router>& routers = reading.scenario.network.routers();
    QSet<QString> suspects;
    for (const Router& router : routers)
        if (const QString name = toText(router.name); looksLikeSyntax(name))
            suspects.insert(name);
    if (suspects.isEmpty())
        return;
    static const QRegularExpression quoted(R"re((?|"((?:[^"\n]++|"")*+)"|'([^'"\n]*+)'|“([^“”\n]*+)”))re");
    for (const auto& match : quoted.globalMatch(text)) {
        const QString name = match.captured(1).replace("\"\"", "\"").trimmed();
        suspects.remove(name);
        if (name.startsWith(u'\'')) // The guard against formulas.
            suspects.remove(name.sliced(1));
    }
    NoteExamples odd;
    for (const Router& router : routers)
        if (const QString name = toText(router.name); suspects.contains(name))
            odd.add(u'“' + name + u'”');
    if (!odd)
        return;
    reading.ambiguous = true;
    reading.notes.prepend(fill(Tr::tr("The file may have been misread, because these names look like leftover "
                                      "syntax: %1. Write each link as “a b 3”, or put such names in quotes."),
                               odd.text()));
}

void noteCaseTwins(Reading& reading) {
    QHash<QString, QString> firstSpelling;
    NoteExamples twins;
    for (const Router& router : reading.scenario.network.routers()) {
        const QString name = toText(router.name);
        QString& first = firstSpelling[name.toCaseFolded()];
        if (first.isEmpty())
            first = name;
        else
            twins.add(first + u'/' + name);
    }
    if (twins)
        reading.notes << fill(Tr::tr("Names that differ only by letter case are separate routers: %1."),
                              twins.text());
}

} // namespace hopstep
