#pragma once

#include "core/marking/table_marking.h"
#include "core/seam/protocol.h"

namespace hopstep {

struct MarkerOptions {
    std::optional<int> step;    ///< The one whose forwarding tables are expected; by default the last.
    bool isSourceFixed = false; ///< The scenario's source stands, whatever an answer or its assignment says.
};

/// Marks answers against one scenario. Its assignment says what is asked; without one, each answer's tables do.
class Marker {
public:
    /// Throws as simulate() does, and for a run that cannot be marked.
    explicit Marker(Scenario scenario, MarkerOptions options = {}, Job* job = nullptr);

    /// An answer that cannot be marked gets a fault; this does not throw Error.
    Marking mark(const QString& text);
    const std::shared_ptr<const Trace>& trace() const { return m_trace; }

private:
    Marking markOrThrow(const QString& text);
    Marking markTables(const AnswerTables& tables);
    const Protocol* protocolFor(const AnswerTable& table);
    const Report& reportFor(const Protocol& protocol);
    Brief briefFor(const Protocol& protocol);

    Scenario m_scenario;
    MarkerOptions m_options;
    Job* m_job;
    std::map<std::string, std::shared_ptr<const Report>> m_reports; ///< By protocol.
    std::shared_ptr<const Trace> m_trace;
    Spelling m_spelling;
};

} // namespace hopstep
