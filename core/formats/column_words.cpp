#include "core/formats/column_words.h"

#include <QHash>
#include <QRegularExpression>

namespace hopstep {
namespace {

/// Lower case, without accents, spaces or punctuation.
QString bareWord(const QString& text) {
    QString word;
    for (const QChar c : text.normalized(QString::NormalizationForm_KD))
        if (c.isLetterOrNumber())
            word += c.toLower();
    return word;
}

QHash<QString, Meaning> columnVocabulary() {
    const std::pair<Meaning, const char*> lists[] = {
        {Meaning::Cost, "cost costs linkcost metric ospfcost igpmetric coût kosten coste costo custo koszt "
                        "стоимость 비용 코스트 コスト 费用 代价 开销 成本"},
        {Meaning::Weight, "weight weights edgeweight poids gewicht peso waga вес 가중치 重み 权重"},
        {Meaning::Value, "value len valeur wert valor 값"},
        {Meaning::Label, "label"},
        {Meaning::Distance, "distance dist length km longueur entfernung distanz länge distancia distanza "
                            "расстояние 거리 距離 距离"},
        {Meaning::Delay, "delay latency délai latence latenz retardo задержка 지연 遅延 延迟"},
        {Meaning::From, "from source src start origin tail de départ origine von quelle desde origen origem da van "
                        "от откуда источник 출발 출발지 시작 始点 起点 源"},
        {Meaning::To, "to target dst dest destination end head à vers cible arrivée nach ziel hasta destino para "
                      "destinazione naar до куда 도착 도착지 목적지 끝 終点 终点 目标"},
        {Meaning::End, "node router vertex switch endpoint neighbour neighbor nœud noeud routeur knoten nodo узел "
                       "노드 라우터 ノード 节点"},
        {Meaning::Bandwidth, "bandwidth bw capacity speed débit bandbreite 대역폭 帯域幅 带宽"},
        {Meaning::BitsPerSecond, "linkspeedraw"},
        {Meaning::SpeedLabel, "linklabel linktype linknote"},
        {Meaning::Satellite, "satellite 위성"},
        {Meaning::Untrusted, "untrusted"},
        {Meaning::Kind, "type"},
        {Meaning::Serial, "id key no index edgeid linkid 번호"},
    };
    QHash<QString, Meaning> words;
    for (const auto& [meaning, list] : lists)
        for (const QString& word : QString::fromUtf8(list).split(' '))
            words.insert(bareWord(word), meaning);
    return words;
}

const QRegularExpression& bracketedUnit() {
    static const QRegularExpression pattern(R"([(\[]([^()\[\]]*)[)\]]\s*\z)");
    return pattern;
}

constexpr qsizetype longestColumnName = 60;

} // namespace

Meaning meaningOf(const QString& name) {
    if (name.size() > longestColumnName)
        return Meaning::Unknown;
    static const QHash<QString, Meaning> words = columnVocabulary();
    const QString word = bareWord(QString(name).remove(bracketedUnit()));
    if (const auto found = words.find(word); found != words.end())
        return *found;
    // "source node", "Router A", "to_id"
    static const QRegularExpression compound(R"(\A(?:node|router)?(.+?)(?:node|router|vertex|id|name|[12ab])?\z)");
    static const QRegularExpression lettered(R"(\A(.+)[12ab]\z)");
    if (words.value(lettered.match(word).captured(1), Meaning::Unknown) == Meaning::End)
        return Meaning::End;
    const Meaning stem = words.value(compound.match(word).captured(1), Meaning::Unknown);
    return (stem == Meaning::From || stem == Meaning::To) && word.size() > 3 ? stem : Meaning::Unknown;
}

QString unitOf(const QString& name) {
    return bracketedUnit().match(name.right(longestColumnName)).captured(1).trimmed();
}

} // namespace hopstep
