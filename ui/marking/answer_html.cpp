#include "ui/marking/answer_html.h"

#include "core/formats/values.h"
#include "core/grading/grade_book.h"
#include "core/layout/placement.h"
#include "core/report/overlay.h"
#include "core/seam/protocol.h"
#include "ui/figures/network_figure.h"

namespace hopstep {
namespace {

constexpr int mostTold = 40; ///< Entries in a list, and rows or columns in a table.

QString paragraph(const QString& html, const QColor& colour, int above, bool isBold = false) {
    return html.isEmpty() ? QString()
                          : fill(R"(<p style="margin:%1px 0 0 0;color:%2;font-weight:%3">%4</p>)", above,
                                 colour.name(), isBold ? 600 : 400, html);
}

/// A student's text may hold the control characters that htmlText() takes for markup.
QString studentText(const QString& text) {
    return shortened(cleanName(text), 120).toHtmlEscaped();
}

QString signOf(Grade grade) {
    constexpr std::array signs{"✓", "→", "–", "?", "✗"};
    return signs[static_cast<int>(grade)];
}

QString gradedCell(const QString& html, Grade grade, const Theme& theme) {
    const std::array grounds{theme.paper, theme.accentSoft, theme.panel, theme.changedSoft, theme.alarmSoft};
    const std::array inks{theme.accent, theme.accent, theme.muted, theme.changed, theme.alarm};
    return fill(R"(<td align="center" bgcolor="%1" style="white-space:nowrap">%2 <b style="color:%3">%4</b></td>)",
                grounds[static_cast<int>(grade)].name(), html, inks[static_cast<int>(grade)].name(), signOf(grade));
}

QString tableStart(const Theme& theme) {
    return fill(
        R"(<table border="1" cellspacing="0" cellpadding="4" style="border-collapse:collapse;margin-top:6px;border-style:solid;border-color:%1">)",
        theme.border.name());
}

/// As the student wrote it, upright or sideways.
QString ownTable(const AnswerTable& table, const std::map<Spot, Grade>& grades, const Theme& theme) {
    const auto cell = [&](int row, int column) {
        if (row < 0)
            return fill(R"(<th bgcolor="%1" style="white-space:nowrap">%2</th>)", theme.panel.name(),
                        studentText(table.headings[column].text));
        const QString text = studentText(table.rows[row].at(column).text);
        const auto graded = grades.find({table.number, row, column});
        return graded != grades.end() ? gradedCell(text, graded->second, theme)
                                      : fill(R"(<td align="center" style="white-space:nowrap;color:%1">%2</td>)",
                                             theme.muted.name(), text);
    };
    const int rows = std::min(mostTold, static_cast<int>(table.rows.size())) + 1,
              columns = std::min(mostTold, static_cast<int>(table.headings.size()));
    QString html = paragraph(studentText(table.title), theme.text, 12, true) + tableStart(theme);
    for (int down = 0; down < (table.isSideways ? columns : rows); ++down) {
        html += "<tr>";
        for (int across = 0; across < (table.isSideways ? rows : columns); ++across)
            html += table.isSideways ? cell(across - 1, down) : cell(down - 1, across);
        html += "</tr>";
    }
    const bool isCut = std::ssize(table.rows) > mostTold || std::ssize(table.headings) > mostTold;
    return html + "</table>" +
           paragraph(isCut ? fill(Tr::tr("Only the first %1 rows and columns are shown."), mostTold) : QString(),
                     theme.muted, 2);
}

QString ownTables(const Marking& marks, const Theme& theme) {
    std::map<Spot, Grade> grades;
    for (const MarkedEntry& entry : marks.entries)
        for (const Spot& spot : entry.spots)
            grades[spot] = std::max(grades[spot], entry.grade);
    QString html;
    for (const AnswerTable& table :
         std::span(marks.tables).first(std::min<std::size_t>(mostTold, marks.tables.size())))
        html += ownTable(table, grades, theme);
    QStringList legend;
    for (const Grade grade : allGrades)
        legend << signOf(grade) + "&nbsp;" + gradeName(grade).toHtmlEscaped();
    return html + paragraph(legend.join(" &nbsp; "), theme.muted, 6);
}

QString settleLink(int entry, Grade grade, const QString& text, const Theme& theme) {
    return fill(R"(<a href="settle:%1:%2" style="color:%3">%4</a>)", entry, static_cast<int>(grade),
                theme.accent.name(), text.toHtmlEscaped());
}

/// Settled entries keep their rows, so that no link moves under the pointer.
QString unreadEntries(const Marking& marks, const AnswerLook& look) {
    const Theme& theme = look.theme;
    QString rows;
    int told = 0;
    for (int place = 0; place < marks.outOf() && told < mostTold; ++place) {
        const MarkedEntry& entry = marks.entries[place];
        if (entry.grade != Grade::Unread && !entry.isSettled)
            continue;
        told += entry.grade == Grade::Unread;
        rows += "<tr><td>" + htmlText(placeText(entry)) + "</td>" +
                gradedCell(entry.spots.empty() ? Tr::tr("(not found)").toHtmlEscaped() : studentText(entry.written),
                           entry.grade, theme) +
                "<td>" + entry.expected.toHtmlEscaped() + "</td>";
        if (look.isForMarker)
            rows += "<td style=\"white-space:nowrap\">" +
                    (entry.isSettled
                         ? gradeName(entry.grade).toHtmlEscaped() + " · " +
                               settleLink(place, Grade::Unread, Tr::tr("Undo"), theme)
                         : settleLink(place, Grade::Right, Tr::tr("It is right"), theme) + " &nbsp;·&nbsp; " +
                               settleLink(place, Grade::Wrong, Tr::tr("It is wrong"), theme)) +
                    "</td>";
        rows += "</tr>";
    }
    QStringList headings{Tr::tr("Entry"), Tr::tr("Written"), Tr::tr("Expected"), Tr::tr("Your verdict")};
    QString header;
    for (const QString& heading : headings.first(look.isForMarker ? 4 : 3))
        header += fill(R"(<th align="left" bgcolor="%1">%2</th>)", theme.panel.name(), heading.toHtmlEscaped());
    return rows.isEmpty()
               ? QString()
               : paragraph(Tr::tr("Entries that Hopstep could not read").toHtmlEscaped(), theme.text, 12, true) +
                     tableStart(theme) + "<tr>" + header + "</tr>" + rows + "</table>";
}

QString mistakeHtml(const MarkedEntry& entry, bool isFirst, const Theme& theme) {
    return paragraph(
               htmlText(fill(isFirst ? Tr::tr("First mistake: %1") : Tr::tr("Mistake: %1"), placeText(entry))),
               theme.text, 12, true) +
           paragraph(htmlText(entry.mistake->diagnosis), theme.text, 2) +
           paragraph(htmlText(entry.mistake->solution), theme.muted, 2);
}

QString mistakes(const Marking& marks, const AnswerLook& look) {
    QString html;
    int told = 0;
    for (const MarkedEntry& entry : marks.entries) {
        if (!entry.mistake || ++told > mostTold)
            continue;
        html += mistakeHtml(entry, &entry == marks.firstMistake(), look.theme);
        if (told == 1 && !look.pictureSource.isEmpty())
            html += fill(R"(<p style="margin:6px 0 0 0"><img src="%1" width="%2" alt="%3"></p>)",
                         look.pictureSource, look.pictureWidth, plainText(entry.place).toHtmlEscaped());
    }
    return html;
}

QString rawText(const GradedAnswer& answer, const Theme& theme) {
    constexpr int mostLines = 200;
    QStringList lines = answer.text.split('\n').mid(0, mostLines);
    while (!lines.isEmpty() && lines.last().trimmed().isEmpty())
        lines.removeLast();
    QString html;
    for (int line = 0; line < lines.size(); ++line)
        html += fill(R"(<tr><td align="right" style="color:%1">%2&nbsp;&nbsp;</td><td>%3</td></tr>)",
                     theme.muted.name(), line + 1, studentText(lines[line].replace('\t', " | ")));
    return html.isEmpty()
               ? html
               : paragraph(Tr::tr("The answer as it was handed in").toHtmlEscaped(), theme.text, 12, true) +
                     "<table>" + html + "</table>";
}

} // namespace

QString answerHtml(const GradedAnswer& answer, const AnswerLook& look) {
    const Theme& theme = look.theme;
    const Marking& marks = answer.marking;
    const bool hasMark = marks.fault.isEmpty();
    QStringList who{answerName(answer), answer.student.id,
                    answer.variant ? fill(Tr::tr("Variant %1"), variantText(answer)) : QString()};
    who.removeAll(QString());
    const QString verdict =
        (hasMark ? percentText(marks.percent(look.creditsCarried)) + "%. " : QString()) + verdictSentence(marks);
    QString html =
        paragraph(studentText(who.join(" · ")), theme.muted, 0) +
        paragraph(cleanName(verdict).toHtmlEscaped(),
                  marks.result() >= Marking::Result::Wrong ? theme.alarm : theme.accent, 2, hasMark) +
        paragraph(htmlText((QStringList{readAsSentence(marks)} + marks.notes).join(' ').trimmed()), theme.muted, 2);
    if (look.isForMarker)
        html += paragraph(studentText(answer.flags.join(' ')), theme.changed, 2, true);
    if (hasMark)
        html += unreadEntries(marks, look) + R"(<table><tr><td valign="top" style="padding-right:18px">)" +
                ownTables(marks, theme) + R"(</td><td valign="top">)" + mistakes(marks, look) +
                "</td></tr></table>";
    return !hasMark || !marks.unmarked.isEmpty() ? html + rawText(answer, theme) : html;
}

QImage mistakePicture(const GradedAnswer& answer, const Theme& theme) {
    constexpr int mostRouters = 60;
    const auto entry = std::ranges::find_if(answer.marking.entries,
                                            [](const MarkedEntry& each) { return each.mistake.has_value(); });
    if (entry == answer.marking.entries.end() || entry->locus.router == noNode ||
        answer.trace->graph.size() > mostRouters)
        return {};
    const Trace& trace = *answer.trace;
    const auto& [phase, router, path] = entry->locus;
    Network network = trace.scenario->network;
    placeMissingRouters(network, nullptr);
    Picture picture = Picture::plain(network);
    if (protocolOf(trace.options()).followsPolicies)
        picture.policies = Picture::plain(trace.scenario).policies;
    Overlay overlay(trace, picture);
    overlay.costs(trace.phases[phase].firstStep);
    overlay.failuresAndLiars(trace.phases[phase].firstStep);
    for (std::size_t i = 1; i < path.size(); ++i)
        overlay.flow(path[i - 1], path[i], Flow::Route);
    overlay.router(router) = {RouterMark::Look::Plain, RouterMark::Ring::Alarm,
                              fill(Tr::tr("%1, not %2"), shortened(entry->expected, 24),
                                   "“" + shortened(cleanName(entry->written), 24) + "”"),
                              RouterMark::Tone::Alarm};
    if (path.size() > 1)
        overlay.legend(LegendItem::Symbol::Route, Tr::tr("the way that gives the right entry"));
    // It is shown small, so a wide map is drawn closer together and its labels keep their size.
    return renderImage(networkFilm(network, [&](int) { return picture; }, {0}, theme, {.preferredSide = 600})(0), 2,
                       theme.paper);
}

} // namespace hopstep
