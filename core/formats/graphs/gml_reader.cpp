// GML as the Topology Zoo, NetworkX, Gephi and yEd write it, read by igraph.
#include "core/formats/draft.h"
#include "core/formats/graphs/gml_flattening.h"
#include "core/formats/values.h"
#include "core/layout/igraph_access.h"
#include "core/report/words.h"

#include <QDir>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QUuid>

#include <array>
#include <cstdio>

namespace hopstep {
namespace {

std::FILE* streamOver(QByteArray& text) {
#ifdef Q_OS_WIN
    // tmpfile() may want the root of the drive. "D" deletes the file as it is closed.
    const QString path = QDir::temp().filePath("hopstep-" + QUuid::createUuid().toString(QUuid::Id128));
    std::FILE* file = _wfopen(qUtf16Printable(path), L"w+bD");
    if (!file)
        return nullptr;
    if (std::fwrite(text.constData(), text.size(), 1, file) == 1 && std::fseek(file, 0, SEEK_SET) == 0)
        return file;
    std::fclose(file);
    return nullptr;
#else
    return fmemopen(text.data(), text.size(), "r");
#endif
}

/// The names of the attributes that hold text, of the graph, of its vertices and of its edges.
std::array<QByteArrayList, 3> textAttributeNames(const igraph_t& graph, const IgraphAccess& igraph) {
    igraph_strvector_t names[3] = {};
    igraph_vector_int_t types[3] = {};
    const auto release = qScopeGuard([&] {
        for (int i = 0; i < 3; ++i) {
            if (names[i].stor_begin)
                igraph_strvector_destroy(&names[i]);
            igraph_vector_int_destroy(&types[i]);
        }
    });
    for (int i = 0; i < 3; ++i) {
        igraph.check(igraph_strvector_init(&names[i], 0));
        igraph.check(igraph_vector_int_init(&types[i], 0));
    }
    igraph.check(igraph_cattribute_list(&graph, &names[0], &types[0], &names[1], &types[1], &names[2], &types[2]));
    std::array<QByteArrayList, 3> result;
    for (int i = 0; i < 3; ++i)
        for (igraph_integer_t j = 0; j < igraph_strvector_size(&names[i]); ++j)
            if (VECTOR(types[i])[j] == IGRAPH_ATTRIBUTE_STRING)
                result[i] << igraph_strvector_get(&names[i], j);
    return result;
}

/// Gephi marks each edge; yEd calls every graph directed, so its arrowheads tell what was meant.
void setGmlDirection(Draft::Edge& edge, const FlatGml& flat) {
    const QString own = edge.attributes.value({u"directed"});
    bool directed = own.isEmpty() ? flat.directed : meansYes(own);
    if (flat.fromYEd) {
        const auto hasArrow = [&](QStringView name) {
            return !edge.attributes.value({name}).remove("none").isEmpty();
        };
        const QString old = edge.attributes.value({u"graphics_arrow"});
        const bool back = hasArrow(u"graphics_sourceArrow") || old == "first" || old == "both";
        directed &= back != (hasArrow(u"graphics_targetArrow") || old == "last" || old == "both");
        if (directed && back)
            std::swap(edge.from, edge.to);
    }
    edge.direction = directed ? EdgeDirection::OneWay : EdgeDirection::Both;
}

Draft draftFromGml(FlatGml& flat, Job* job) {
    const IgraphAccess igraph;
    std::FILE* const stream = streamOver(flat.text);
    if (!stream)
        throw errorFrom(Tr::tr("There is no room for a working copy of the file. Free some memory or disk space."));
    igraph_t graph;
    const igraph_error_t status = igraph_read_graph_gml(&graph, stream);
    std::fclose(stream);
    igraph.check(status);
    const auto release = qScopeGuard([&] { igraph_destroy(&graph); });

    const auto names = textAttributeNames(graph, igraph);
    const auto gather = [](const QByteArrayList& keys, const auto& valueOf) {
        Attributes attributes;
        for (const QByteArray& key : keys)
            if (const char* value = valueOf(key.constData()); value && *value)
                attributes.set(QString::fromLatin1(key), decodeEntities(QString::fromUtf8(value)));
        return attributes;
    };
    Draft draft;
    draft.title = gather(names[0], [&](const char* key) { return GAS(&graph, key); }).value({u"label", u"name"});
    for (igraph_integer_t i = 0; i < igraph_vcount(&graph); ++i) {
        const int place = draft.node(flat.nodeIds[i], flat.nodeLines[i]);
        draft.nodes[place].attributes = gather(names[1], [&](const char* key) { return VAS(&graph, key, i); });
    }
    for (igraph_integer_t i = 0; i < igraph_ecount(&graph); ++i) {
        Job::report(job);
        Draft::Edge edge{static_cast<int>(IGRAPH_FROM(&graph, i)), static_cast<int>(IGRAPH_TO(&graph, i)),
                         EdgeDirection::Both,
                         gather(names[2], [&](const char* key) { return EAS(&graph, key, i); }), flat.edgeLines[i]};
        if (const QString label = edge.attributes.value({u"label", u"LabelGraphics_text"}); !label.isEmpty())
            edge.attributes.set("label", label);
        setGmlDirection(edge, flat);
        draft.addEdge(std::move(edge));
    }
    return draft;
}

void readGml(ReaderInput& input, Reading& reading) {
    FlatGml flat = flattenGml(input);
    if (flat.graphs > 1)
        reading.notes << Tr::tr("The file holds several graphs; only the first was read.");
    Draft draft = draftFromGml(flat, input.job);
    draft.yGrowsUpward = input.text.left(100).contains("Creator \"Gephi");
    finishDraft(draft, input, reading);
}

LayoutFit fitGml(ReaderInput& input) {
    static const QRegularExpression start(
        R"(\A(?:\s++|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|\S++)){0,200}+graph\s*+\[)");
    return start.match(input.text.left(sniffLength)).hasMatch() ? LayoutFit::Sure : LayoutFit::No;
}

} // namespace

FileLayout gmlLayout() {
    return {"gml", "GML", fitGml, readGml};
}

} // namespace hopstep
