#include "core/marking/answers/heading.h"

#include "core/marking/answers/answer_markup.h"
#include "core/marking/answers/table_title.h"

#include <QRegularExpression>

namespace hopstep {
namespace {

constexpr qsizetype longestHeading = 150;

QRegularExpression wholeHeading(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::CaseInsensitiveOption);
}

} // namespace

Heading headingByWord(const QString& text, const Spelling& spelling) {
    using Kind = Heading::Kind;
    static const std::vector<std::pair<Kind, QRegularExpression>> words{
        {Kind::Remark, wholeHeading("notes?|remarks?|comments?|explanation|reason|workings?|비고|메모|설명|풀이")},
        {Kind::Phase, wholeHeading("phase|구간")},
        {Kind::Time, wholeHeading("t|time|step|round|iteration|단계|시간|라운드|반복.*")},
        {Kind::Settled, wholeHeading("n ?['′’]|visited|settled|added")},
        {Kind::Router, wholeHeading("|from|source|table|vector of|출발|테이블|벡터")},
        {Kind::Destination, wholeHeading("destinations?|dest|to|목적지")},
        {Kind::Confirmed, wholeHeading("confirmed|permanent|확정")},
        {Kind::Tentative, wholeHeading("tentative|잠정")},
        {Kind::NextHop, wholeHeading("(next|first)( ?hop)?|(out\\w* )?link|forward to|gateway|다음 ?홉?|링크")},
        {Kind::EqualHops, wholeHeading("equal cost hops|동일 비용 홉")},
        {Kind::Cost, wholeHeading("(path )?(cost|distance)|dist|metric|[dl]|비용|거리")},
        {Kind::Path, wholeHeading("path|route|경로")},
        {Kind::Predecessor, wholeHeading("(previous|prev|predecessor|pred|parent)( hop)?|[pπ]|이전")}};
    static const std::vector<std::pair<Kind, QRegularExpression>> betweenSystems{
        {Kind::SystemPath, wholeHeading("(chosen |best )?(as ?)?(path|route|경로)")},
        {Kind::Exit, wholeHeading("(exit|egress)( point| gateway)?|gateway|출구|게이트웨이")},
        {Kind::Destination, wholeHeading("prefix|(destination|dest) (as|system|prefix)|프리픽스")}};
    static const QRegularExpression gap(R"([\s_.:\-–]+)"),
        filler(
            R"(\b(the|my|shortest|least|min|minimum|total|nodes?|routers?|vertex)\b( [a-z]\z)?|( [dp])?[(\[][a-z][)\]]| list\z|)"
            R"((?<=\S) (from \S+|on .*path)\z|최소|최단|노드|라우터( [a-z]\z)?)",
            QRegularExpression::CaseInsensitiveOption);
    Heading heading{.text = text};
    if (text.isEmpty() || text.size() > longestHeading)
        return heading;
    const QString plain = withoutCellMarkup(text),
                  word = QString(plain).replace(gap, " ").remove(filler).simplified();
    for (const auto& [kind, pattern] : betweenSystems)
        if (spelling.readsSystems() && word.contains(pattern))
            heading.kind = kind;
    for (const auto& [kind, pattern] : words)
        if (heading.kind == Kind::Unknown && word.contains(pattern))
            heading.kind = kind;
    if (const qsizetype from = plain.indexOf(" from ", 0, Qt::CaseInsensitive); from > 0)
        heading.owner = routerInTitle(plain.sliced(from), spelling);
    return heading;
}

Heading headingByRouter(const QString& text, const Spelling& spelling) {
    using Kind = Heading::Kind;
    static const QRegularExpression
        symbol = wholeHeading(R"(([^(\[]*?) ?[(\[](.+?)[)\]](?: ?[,/].*| p.*)?)"),
        phrase = wholeHeading(
            R"((?:(?:cost|distance|dist|dest\w*) )?(?:(to|via|through) )?(?:(?:node|router) |(?-i)[DL]_?)?(.+?)( 경유)?)"),
        trail = wholeHeading("[pπ]|prev\\w*|pred\\w*|parent|path|next.*");
    if (text.size() > longestHeading)
        return {.text = text};
    if (const Node router = spelling.router(text); router != noNode)
        return {Kind::Estimate, router, noNode, false, text};
    const QString plain = withoutCellMarkup(text);
    if (const auto match = symbol.match(plain); match.hasMatch() && spelling.router(match.captured(2)) != noNode) {
        const QString letter = match.captured(1);
        if (letter.contains(trail) && plain.count(u'(') == 2)
            return {Kind::Estimate, spelling.router(match.captured(2)), noNode, false, text, true};
        return {letter.contains(trail) ? Kind::Trail : Kind::Estimate, spelling.router(match.captured(2)),
                letter.size() > 1 ? routerInTitle(letter, spelling) : noNode, false, text};
    }
    const auto match = phrase.match(withoutRemark(plain));
    const Node router = spelling.router(match.captured(2));
    const bool isVia = match.capturedLength(1) > 2 || match.hasCaptured(3);
    return {router == noNode ? Kind::Unknown : isVia ? Kind::Via : Kind::Estimate, router, noNode, false, text};
}

} // namespace hopstep
