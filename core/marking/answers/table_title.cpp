#include "core/marking/answers/table_title.h"

#include "core/report/words.h"

#include <QRegularExpression>

namespace hopstep {
namespace {

const QRegularExpression& titleTime() {
    static const QRegularExpression time(
        R"((?:\b(?:at|after|in) )?(?:(?:\b(?:time )?t ?[=_]?|\b(?:round|step|iteration|time)|라운드|단계) ?(\d{1,9})\b)"
        R"(|\binitial(?:ly|i[sz]ation)?\b|초기))",
        QRegularExpression::CaseInsensitiveOption);
    return time;
}

Node routerOfTitle(const QString& text, const Spelling& spelling) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QString table =
        "(?:(?:the|final|forwarding|routing|distance|vector|dv)[ -])*(?:table|vectors?|dv)";
    static const QRegularExpression before(
        "\\A(?:" + table + ":? )?(?:(?:in|of|for|at) )?(?:(?:node|router|노드|라우터) )?", anyCase),
        after("(?:['’]s|의)?(?::? " + table + "| (?:포워딩 |라우팅 )?테이블)?\\z", anyCase);
    for (const QString& pattern : {QString("%1"), Tr::tr("Forwarding table in %1"), Tr::tr("At %1")}) {
        const QString start = pattern.section("%1", 0, 0), end = pattern.section("%1", 1);
        if (text.size() > start.size() + end.size() && text.startsWith(start, Qt::CaseInsensitive) &&
            text.endsWith(end, Qt::CaseInsensitive))
            if (const Node router = spelling.router(text.sliced(start.size()).chopped(end.size()));
                router != noNode)
                return router;
    }
    static const QRegularExpression symbol(R"(\AD_?|\(.?\)?\z)");
    // A router may itself be called "Router 1".
    for (const QString& name :
         {QString(text).remove(after), QString(text).remove(before).remove(after), QString(text).remove(symbol)})
        if (const Node router = spelling.router(name); router != noNode)
            return router;
    return noNode;
}

} // namespace

std::optional<int> TableTitle::timeIn(const QString& line) {
    std::optional<int> time;
    for (const QRegularExpressionMatch& match : titleTime().globalMatch(line)) {
        if (match.hasCaptured(1))
            return match.captured(1).toInt();
        time = 0;
    }
    return time;
}

TableTitle TableTitle::read(const QString& line, const Spelling& spelling) {
    constexpr qsizetype longestTitle = 500;
    static const QRegularExpression edges(R"(\A[\s,;:.*()\[\]\-–—]+|[\s,;:.*()\[\]\-–—]+\z)"),
        numbering(R"(\A(?:(?:q|question |problem )?\d+[a-z]?[.):]|\(?[a-z]\)|answer:) )",
                  QRegularExpression::CaseInsensitiveOption),
        nobody(R"(\A(tables?|vectors?)?\z)", QRegularExpression::CaseInsensitiveOption);
    if (line.size() > longestTitle)
        return {};
    if (const Node router = routerOfTitle(line, spelling); router != noNode)
        return {router};
    const QString rest = QString(line).remove(numbering).remove(titleTime()).remove(edges).simplified();
    const Node router = routerOfTitle(rest, spelling);
    return router != noNode || nobody.match(rest).hasMatch() ? TableTitle{router, timeIn(line)} : TableTitle();
}

} // namespace hopstep
