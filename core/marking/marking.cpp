#include "core/marking/marking.h"

#include "core/report/text.h"

#include <cmath>

namespace hopstep {
namespace {

QString scoreSentence(const Marking& marking) {
    const int right = marking.count(Grade::Right), outOf = marking.outOf();
    switch (marking.result()) {
    case Marking::Result::Right: return fill(Tr::tr("All right: %1 of %1 entries."), outOf);
    case Marking::Result::Incomplete:
        if (right == 0 &&
            std::ranges::any_of(marking.entries, [](const MarkedEntry& entry) { return !entry.written.isEmpty(); }))
            return fill(Tr::tr("No mistake so far, but none of the %1 entries is complete."), outOf);
        return right == 0 ? fill(Tr::tr("None of the %1 entries is filled in."), outOf)
                          : fill(Tr::tr("No mistake so far, but incomplete: %1 of %2 entries."), right, outOf);
    case Marking::Result::PartlyMarked:
        return fill(Tr::tr("Only partly marked, with no mistake so far: %1 of %2 entries."), right, outOf);
    case Marking::Result::Wrong:
        return fill(Tr::tr("Mistakes: %1. Right: %2 of %3 entries."), marking.mistakes(), right, outOf);
    case Marking::Result::Unreadable: break;
    }
    return marking.fault;
}

} // namespace

Marking::Result Marking::result() const {
    return !fault.isEmpty()                                  ? Result::Unreadable
           : mistakes() > 0                                  ? Result::Wrong
           : count(Grade::Unread) > 0 || !unmarked.isEmpty() ? Result::PartlyMarked
           : count(Grade::Missing) > 0                       ? Result::Incomplete
                                                             : Result::Right;
}

double Marking::percent(bool creditsCarried) const {
    const int credited = count(Grade::Right) + (creditsCarried ? count(Grade::Carried) : 0);
    return std::round(1000.0 * credited / std::max(1, outOf())) / 10;
}

const MarkedEntry* Marking::firstMistake() const {
    const auto found = std::ranges::find(entries, Grade::Wrong, &MarkedEntry::grade);
    return found == entries.end() ? nullptr : &*found;
}

QString gradeName(Grade grade) {
    switch (grade) {
    case Grade::Right: return Tr::tr("Right", "the number of right entries");
    case Grade::Carried: return Tr::tr("Carried");
    case Grade::Missing: return Tr::tr("Missing");
    case Grade::Unread: return Tr::tr("Unread");
    case Grade::Wrong: break;
    }
    return Tr::tr("Wrong");
}

QString resultName(Marking::Result result) {
    switch (result) {
    case Marking::Result::Right: return Tr::tr("right");
    case Marking::Result::Incomplete: return Tr::tr("incomplete");
    case Marking::Result::PartlyMarked: return Tr::tr("partly marked");
    case Marking::Result::Wrong: return Tr::tr("wrong");
    case Marking::Result::Unreadable: break;
    }
    return Tr::tr("unreadable");
}

QString readAsSentence(const Marking& marking) {
    return marking.attempted.isEmpty()
               ? QString()
               : fill(Tr::tr("Read as: %1."),
                      marking.attempted.mid(0, 8).join("; ") + (marking.attempted.size() > 8 ? "; …" : ""));
}

QString unmarkedSentence(const Marking& marking) {
    constexpr int mostNamed = 8;
    return marking.unmarked.isEmpty() ? QString()
                                      : fill(Tr::tr("Not marked: %1."), listOf(marking.unmarked, mostNamed));
}

QString verdictSentence(const Marking& marking) {
    QStringList sentences{scoreSentence(marking)};
    if (const int carried = marking.count(Grade::Carried))
        sentences << fill(Tr::tr("Of the mistakes, carried on correctly from an earlier one: %1."), carried);
    if (const int unread = marking.count(Grade::Unread))
        sentences << fill(Tr::tr("Unread, for a person to judge: %1."), unread);
    if (const int missing = marking.count(Grade::Missing);
        missing > 0 && marking.result() > Marking::Result::Incomplete)
        sentences << fill(Tr::tr("Missing: %1."), missing);
    return (sentences.join(' ') + ' ' + unmarkedSentence(marking)).trimmed();
}

QString placeText(const MarkedEntry& entry) {
    return entry.line == 0 ? entry.place : fill(Tr::tr("%1 (line %2)"), entry.place, entry.line);
}

} // namespace hopstep
