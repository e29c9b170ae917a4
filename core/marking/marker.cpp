#include "core/marking/marker.h"

#include "core/formats/decoding.h"
#include "core/marking/answers/answer_sheet.h"
#include "core/network/domains.h"
#include "core/report/text.h"

#include <set>

namespace hopstep {
namespace {

/// A known misunderstanding leaves numbers of this network. Other mistakes could be another network's.
bool isUnexplained(const MarkedEntry& entry) {
    return entry.mistake &&
           (entry.mistake->cause == Cause::Arithmetic || entry.mistake->cause == Cause::NotNeighbour);
}

/// Whether more speaks against these entries being meant for this network than for it. `table` is −1 for all.
bool isMisfit(const Marking& marks, int table) {
    int against = 0, unread = 0, support = 0;
    for (const MarkedEntry& entry : marks.entries) {
        if (table >= 0 && (entry.spots.empty() || entry.spots.front().table != table))
            continue;
        against += isUnexplained(entry);
        unread += entry.grade == Grade::Unread;
        support += entry.grade == Grade::Right && entry.isTelling;
    }
    return against >= 2 && against + unread > support && (against + unread > 2 || support == 0);
}

/// Tables with a row for each destination show moments of the run if they name one, or if they follow each other.
void findSeries(std::vector<AnswerTable>& tables, bool hasWorksheet) {
    using Kind = Heading::Kind;
    const auto destinationsOf = [](const AnswerTable& table) {
        std::multiset<std::pair<Node, Node>> all;
        for (const AnswerRow& row : table.rows)
            all.emplace(row.at(table.find(Kind::Router)).label, row.at(table.find(Kind::Destination)).label);
        return all;
    };
    for (AnswerTable& table : tables) {
        if (table.shape != AnswerTable::Shape::Long || !table.has(Kind::Cost))
            continue;
        const auto destinations = destinationsOf(table);
        const bool repeatsRows = table.has(Kind::Time) && destinations.count(*destinations.begin()) > 1 &&
                                 destinations.count(*destinations.rbegin()) > 1;
        const bool isFollowed =
            !hasWorksheet && !table.time &&
            std::any_of(tables.begin() + table.number + 1, tables.end(), [&](const AnswerTable& later) {
                return later.shape == table.shape && later.router == table.router &&
                       destinationsOf(later) == destinations;
            });
        table.isInSeries = repeatsRows || isFollowed || (table.time && table.time->kind != TimeLabel::Kind::End);
    }
}

/// Some answers start with the network itself, as a list of links or, where the work has no vectors, as a matrix.
bool restatesLinks(const AnswerTable& table, const Trace& trace) {
    using Kind = Heading::Kind;
    const auto isLink = [&](Node from, Node to, const Claim& claim) {
        const Arc arc = from == noNode || to == noNode ? noArc : trace.graph.arc(from, to);
        return arc != noArc ? claim.cost == trace.topologyAt(0).nominal(arc)
                            : table.shape == AnswerTable::Shape::Wide &&
                                  (!claim.cost || claim.cost == Cost() || table.mayMeanInfinity(claim));
    };
    const bool isList =
        table.shape == AnswerTable::Shape::Long && table.has(Kind::Cost) && !table.has(Kind::NextHop);
    const bool isMatrix = table.shape == AnswerTable::Shape::Wide && protocolOf(trace.options()).runsFromSource &&
                          table.rows.size() > 1;
    return (isList || isMatrix) && table.has(Kind::Router) && !table.has(Kind::Time) && !table.time &&
           std::ranges::all_of(table.rows, [&](const AnswerRow& row) {
               const Node from = row.at(table.find(Kind::Router)).label;
               return isList ? isLink(from, row.at(table.find(Kind::Destination)).label,
                                      row.at(table.find(Kind::Cost)).claim)
                             : std::ranges::all_of(table.all(Kind::Estimate), [&](int column) {
                                   return isLink(from, table.headings[column].router, row.at(column).claim);
                               });
           });
}

Error notThisNetwork(const Graph& graph, const Spelling& spelling, bool hasTable) {
    QStringList names;
    for (Node router = 0; router < graph.size(); ++router)
        names << toText(graph.name(router));
    return errorFrom(
        Tr::tr("This does not look like an answer for this network.") + ' ' +
        (hasTable ? Tr::tr("Its numbers fit no reading of its tables. It may be for another variant or exercise.")
         : spelling.readsSystems()
             ? Tr::tr("No table of AS paths was found. Start with a header row: Destination, AS path and Exit.")
             : fill(Tr::tr("No table of the routers %1 was found. Start with a header row: Step, N' and the "
                           "routers for Dijkstra; t, Router and the routers for vectors; or Destination, Next hop "
                           "and Cost."),
                    listOf(names, 8))));
}

} // namespace

Marker::Marker(Scenario scenario, MarkerOptions options, Job* job)
    : m_scenario(std::move(scenario)), m_options(options), m_job(job),
      m_trace(reportFor(protocolOf(m_scenario.options)).sharedTrace()),
      m_spelling(m_trace->graph, protocolOf(m_scenario.options).followsPolicies) {
    const Protocol& own = protocolOf(m_scenario.options);
    if (own.holdsMaps && hasAreas(m_scenario.network))
        throw errorFrom(Tr::tr("Hopstep cannot mark the routes that areas lead to. To mark least-cost routes on "
                               "this network, choose Dijkstra."));
    if (options.step > m_trace->lastStep())
        throw errorFrom(fill(Tr::tr("This run has the steps 0 to %1."), m_trace->lastStep()));
    if (own.marking && own.marking->checkRun)
        own.marking->checkRun(briefFor(own));
}

const Report& Marker::reportFor(const Protocol& protocol) {
    std::shared_ptr<const Report>& report = m_reports[protocol.key];
    if (!report) {
        const auto scenario = std::make_shared<Scenario>(m_scenario);
        scenario->options.algorithm = protocol.key;
        report = reportOn(scenario, m_job);
    }
    return *report;
}

Brief Marker::briefFor(const Protocol& protocol) {
    const Report& report = reportFor(protocol);
    const Assignment* assignment = m_scenario.assignment ? &*m_scenario.assignment : nullptr;
    const bool isAssigned = assignment && !(m_options.isSourceFixed && assignment->asks("forwarding"));
    return {report,
            report.trace(),
            m_options.step.value_or(m_trace->lastStep()),
            m_spelling,
            assignment,
            report.graph().nodeOrFirst(isAssigned ? assignment->router : m_scenario.options.source),
            assignment || m_options.isSourceFixed};
}

/// The scenario's own protocol, unless the table clearly fits another better. Null for none.
const Protocol* Marker::protocolFor(const AnswerTable& table) {
    const Protocol& own = protocolOf(m_scenario.options);
    if (own.followsPolicies && own.marking)
        return own.marking->takes(table) ? &own : nullptr;
    std::vector<const Protocol*> takers;
    for (const Protocol& protocol : protocols())
        if (protocol.marking && protocol.marking->takes(table) && (&protocol == &own || !m_scenario.assignment))
            takers.insert(&protocol == &own ? takers.begin() : takers.end(), &protocol);
    const Protocol* best = takers.empty() ? nullptr : takers.front();
    int least = INT32_MAX;
    for (const Protocol* protocol : takers) {
        if (takers.size() == 1 || least <= departure || (best == &own && table.isInSeries))
            break;
        Scoring scoring;
        protocol->marking->mark({&table}, briefFor(*protocol), scoring);
        const Marking& marks = scoring.marks;
        const int misfit = marks.count(Grade::Right) == 0
                               ? INT32_MAX - 1
                               : (protocol == takers.front() ? 0 : departure) +
                                     departure * static_cast<int>(marks.unmarked.size()) +
                                     misfitOf(Grade::Wrong) * (marks.mistakes() + marks.count(Grade::Unread));
        if (misfit < least)
            std::tie(best, least) = std::pair(protocol, misfit);
    }
    return best;
}

Marking Marker::markTables(const AnswerTables& tables) {
    const Protocol& own = protocolOf(m_scenario.options);
    Scoring scoring;
    if (m_scenario.assignment) {
        if (own.marking)
            own.marking->ask(briefFor(own), scoring);
        if (m_scenario.assignment->asks("forwarding") && !own.followsPolicies)
            askForwarding(briefFor(own), scoring);
        scoring.close();
    }
    std::map<const Protocol*, AnswerTables> byProtocol;
    for (const AnswerTable* table : tables) {
        Job::report(m_job);
        byProtocol[protocolFor(*table)].push_back(table);
    }
    for (const Protocol& protocol : protocols())
        if (byProtocol.contains(&protocol))
            protocol.marking->mark(byProtocol[&protocol], briefFor(protocol), scoring);
    for (const AnswerTable* table : byProtocol[nullptr])
        if (table->shape == AnswerTable::Shape::Long)
            markForwarding(*table, briefFor(own), scoring);

    for (const AnswerTable* table : tables) {
        if (m_scenario.assignment && !scoring.hasUsed(*table))
            scoring.marks.notes << fill(
                Tr::tr("The worksheet does not ask for the table at line %1, so it earns nothing."),
                table->firstLine);
        for (int column = 0; column < std::ssize(table->headings); ++column)
            if (table->headings[column].kind == Heading::Kind::Unknown)
                scoring.leaveUnmarked(*table, column);
        for (const int line : table->strayLines)
            scoring.marks.unmarked << fill(Tr::tr("line %1"), line);
    }
    return std::move(scoring.marks);
}

Marking Marker::markOrThrow(const QString& text) {
    constexpr qsizetype longestAnswer = 8 << 20;
    if (text.size() > longestAnswer)
        throw errorFrom(
            fill(Tr::tr("The answer is longer than the limit of %1 million characters."), longestAnswer >> 20));
    const Graph& graph = m_trace->graph;
    AnswerSheet sheet = readAnswerSheet(text, graph, m_spelling, graph.nodeOrFirst(m_scenario.options.source));
    if (sheet.tables.empty())
        throw notThisNetwork(graph, m_spelling, false);
    findSeries(sheet.tables, m_scenario.assignment.has_value());
    AnswerTables tables;
    for (const AnswerTable& table : sheet.tables)
        if (sheet.tables.size() == 1 || !restatesLinks(table, *m_trace))
            tables.push_back(&table);

    // A table that fits in no reading may be one that Hopstep does not know. It is left to a person.
    Marking marks = markTables(tables);
    const auto misfits = std::erase_if(tables, [&](const AnswerTable* table) {
        if (isMisfit(marks, table->number))
            sheet.looseLines.push_back(table->firstLine);
        return isMisfit(marks, table->number);
    });
    if (isMisfit(marks, -1) || tables.empty())
        throw notThisNetwork(graph, m_spelling, true);
    if (misfits > 0)
        marks = markTables(tables);
    for (const int line : sheet.looseLines)
        marks.unmarked << fill(Tr::tr("the rows from line %1"), line);

    // What was not placed may hold any entry that has no cell.
    for (MarkedEntry& entry : marks.entries)
        if (entry.grade == Grade::Missing && entry.spots.empty() &&
            (sheet.hasLooseLine || !marks.unmarked.isEmpty()))
            entry.grade = Grade::Unread;
    if (!m_scenario.assignment && marks.count(Grade::Missing) == marks.outOf())
        throw marks.unmarked.isEmpty() ? errorFrom(Tr::tr("Nothing is filled in."))
                                       : notThisNetwork(graph, m_spelling, true);
    for (QStringList* list : {&marks.attempted, &marks.unmarked, &marks.notes})
        list->removeDuplicates();
    marks.tables = std::move(sheet.tables);
    return marks;
}

Marking Marker::mark(const QString& text) {
    try {
        return markOrThrow(withUnixLineEnds(text));
    } catch (const Error& error) {
        return {.fault = describe(error)};
    }
}

} // namespace hopstep
