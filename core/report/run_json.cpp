#include "core/report/run_json.h"

#include "core/routing/dijkstra_trace.h"
#include "core/routing/traffic.h"

#include <numeric>

namespace hopstep {
namespace {

class JsonWriter {
public:
    JsonWriter(std::ostream& out, const Graph& graph) : m_out(out), m_graph(graph) {
        // Names hold no control characters, so only quotes and backslashes need escaping.
        for (Node router = 0; router < graph.size(); ++router) {
            std::string& quoted = m_quoted.emplace_back("\"");
            for (const char c : graph.name(router))
                quoted += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
            quoted += '"';
        }
    }

    void name(Node router) { m_out << (router == noNode ? "null" : m_quoted[router].c_str()); }
    void cost(Cost value) { m_out << (value.isFinite() ? value.text() : "null"); }

    void names(std::span<const Node> routers) {
        m_out << '[';
        for (std::size_t i = 0; i < routers.size(); ++i)
            m_out << (i ? ", " : "") << m_quoted[routers[i]];
        m_out << ']';
    }

    /// An object with a key for each router that `include` accepts.
    void object(const std::function<bool(Node)>& include, const std::function<void(Node)>& value,
                const char* gap = ", ") {
        m_out << '{';
        const char* separator = "";
        for (Node router = 0; router < m_graph.size(); ++router) {
            if (include(router)) {
                m_out << std::exchange(separator, gap) << m_quoted[router] << ": ";
                value(router);
            }
        }
        m_out << '}';
    }

    void allBut(Node skipped, const std::function<void(Node)>& value) {
        object([skipped](Node router) { return router != skipped; }, value);
    }

private:
    std::ostream& m_out;
    const Graph& m_graph;
    std::vector<std::string> m_quoted;
};

void writeDijkstraStep(std::ostream& out, JsonWriter& json, const DijkstraTrace& trace, int step) {
    const DijkstraRun& run = trace.runAt(step);
    const int t = trace.steps[step].t;
    out << ", \"step\": " << t << ", \"settled\": ";
    json.names(std::span(run.order).first(t + 1));
    out << ", \"D\": ";
    json.allBut(run.source(), [&](Node v) { json.cost(run.estimate(t, v).cost); });
    out << ", \"p\": ";
    json.allBut(run.source(), [&](Node v) { json.name(run.estimate(t, v).predecessor); });
    out << ", \"tied\": ";
    json.names(run.tiedAt(t));
    out << ", \"examined\": " << run.examinedAt(t)
        << ", \"comparisons\": " << run.heapComparisons[t] - (t > 0 ? run.heapComparisons[t - 1] : 0);
}

void writeTrafficStep(std::ostream& out, JsonWriter& json, const TrafficTrace& trace, int step) {
    out << ", \"t\": " << trace.steps[step].t << ", \"load\": ";
    json.allBut(noNode, [&](Node from) {
        json.object([&](Node to) { return trace.graph.arc(from, to) != noArc; },
                    [&](Node to) { json.cost(trace.loads[step][trace.graph.arc(from, to)]); });
    });
}

void writeProtocolStep(std::ostream& out, JsonWriter& json, const Trace& trace, int step) {
    out << ", \"t\": " << trace.steps[step].t << ", \"sent\": " << trace.steps[step].sent << ", \"D\": ";
    json.allBut(noNode, [&](Node x) { json.allBut(x, [&](Node y) { json.cost(trace.route(step, x, y).cost); }); });
    out << ", \"next\": ";
    json.allBut(noNode,
                [&](Node x) { json.allBut(x, [&](Node y) { json.name(trace.route(step, x, y).nextHop); }); });
}

void writeForwardingJson(std::ostream& out, JsonWriter& json, const Trace& trace, Node from) {
    const RouteTable table = trace.table(trace.lastStep(), from);
    const EqualHops equal = trace.equalHops(trace.lastStep(), from);
    json.allBut(from, [&](Node to) {
        out << "{\"cost\": ";
        json.cost(table[to].cost);
        out << ", \"next\": ";
        json.name(table[to].nextHop);
        out << ", \"equal\": ";
        json.names(equal[to]);
        out << '}';
    });
}

} // namespace

void writeRunJson(std::ostream& out, const Report& report, RunJsonOptions options) {
    const Trace& trace = report.trace();
    const auto* dijkstra = dynamic_cast<const DijkstraTrace*>(&trace);
    const auto* traffic = dynamic_cast<const TrafficTrace*>(&trace);
    JsonWriter json(out, trace.graph);
    std::vector<Node> everyone(trace.graph.size());
    std::iota(everyone.begin(), everyone.end(), 0);

    out << std::boolalpha << "{\"algorithm\": \"" << algorithmKeys[static_cast<int>(trace.options().algorithm)]
        << "\",\n \"routers\": ";
    json.names(everyone);
    out << ",\n \"links\": " << trace.scenario->network.linkCount() << ",\n \"converged\": " << trace.converged();
    if (traffic) {
        out << ",\n \"period\": " << (traffic->periods.back() ? std::to_string(*traffic->periods.back()) : "null")
            << ",\n \"swing\": ";
        json.cost(traffic->periods.back() ? traffic->swing(trace.steps.back().phase) : Cost::infinity());
    } else if (!dijkstra) {
        const Verdict& verdict = report.verdict(trace.steps.back().phase);
        out << ",\n \"correct\": " << verdict.isRight() << ",\n \"messages\": " << trace.messageCount()
            << ",\n \"captured\": " << verdict.captured << ",\n \"counting\": [";
        for (std::size_t i = 0; !trace.converged() && i < verdict.counting.size(); ++i) {
            out << (i ? ", " : "");
            json.names(std::array{verdict.counting[i].router, verdict.counting[i].destination});
        }
        out << ']';
    }

    for (int step = 0; options.withSteps && step <= trace.lastStep(); ++step) {
        out << (step ? ",\n  " : ",\n \"steps\": [\n  ") << "{\"phase\": " << trace.steps[step].phase;
        if (dijkstra)
            writeDijkstraStep(out, json, *dijkstra, step);
        else if (traffic)
            writeTrafficStep(out, json, *traffic, step);
        else
            writeProtocolStep(out, json, trace, step);
        out << (step == trace.lastStep() ? "}]" : "}");
    }
    out << ",\n \"tables\": ";
    json.object([&](Node router) { return !dijkstra || options.allTables || router == dijkstra->source(); },
                [&](Node router) { writeForwardingJson(out, json, trace, router); }, ",\n  ");
    out << "}\n";
}

void writePacketJson(std::ostream& out, const Graph& graph, const Packet& packet) {
    out << "{\"outcome\": \"" << outcomeKeys[static_cast<int>(packet.outcome)] << "\", \"path\": ";
    JsonWriter(out, graph).names(packet.path);
    out << ", \"cost\": " << packet.cost.text() << "}\n";
}

} // namespace hopstep
