#include "core/marking/answers/spelling.h"

#include "core/formats/values.h"
#include "core/network/size_limits.h"
#include "core/report/words.h"

#include <QRegularExpression>

namespace hopstep {
namespace {

bool isPunctuation(QChar c) {
    return c.isSpace() || QStringView(u",;:/|()[]{}<>→-–+*@_，、∪").contains(c);
}

QString foldedName(const QString& text) {
    return text.normalized(QString::NormalizationForm_KC).toCaseFolded();
}

/// Without the brackets and stars that single out a cell.
QString withoutEmphasis(const QString& text) {
    static const QRegularExpression around(R"(\A[\s*$(\[{]+|[\s*$)\]}✓]+\z)");
    const bool isBare = text.isEmpty() || (text.front().isLetterOrNumber() && text.back().isLetterOrNumber());
    return isBare ? text : QString(text).remove(around);
}

/// Cuts the text into names, with punctuation and fillers between them. `lookUp` gives the number of the name
/// between two places, or −1.
std::optional<std::vector<int>> namesIn(const QString& text, qsizetype longestName,
                                        std::initializer_list<QStringView> fillers, const auto& lookUp) {
    constexpr qsizetype longestList = 20'000;
    if (text.size() > longestList)
        return std::nullopt;
    // From the back: at each place, the longest name or else the filler after which the rest can be read too.
    struct Piece {
        qsizetype end = -1;
        int name = -1;
    };
    std::vector<Piece> pieces(text.size() + 1);
    pieces.back().end = text.size();
    for (qsizetype at = text.size() - 1; at >= 0; --at) {
        const QStringView rest = QStringView(text).sliced(at);
        for (const QStringView word : fillers)
            if (rest.startsWith(word, Qt::CaseInsensitive) && pieces[at + word.size()].end >= 0)
                pieces[at].end = at + word.size();
        for (qsizetype end = std::min(text.size(), at + longestName); end > at && pieces[at].end < 0; --end)
            if (const int name = pieces[end].end < 0 ? -1 : lookUp(at, end); name >= 0)
                pieces[at] = {end, name};
        if (pieces[at].end < 0 && isPunctuation(text[at]) && pieces[at + 1].end >= 0)
            pieces[at].end = at + 1;
    }
    if (pieces.front().end < 0)
        return std::nullopt;
    std::vector<int> found;
    for (qsizetype at = 0; at < text.size(); at = pieces[at].end)
        if (pieces[at].name >= 0)
            found.push_back(pieces[at].name);
    return found;
}

} // namespace

Spelling::Spelling(const Graph& graph, bool readsSystems) {
    if (readsSystems)
        learnSystems(graph);
    for (Node node = 0; node < graph.size(); ++node) {
        const QString name = toText(graph.name(node)), folded = foldedName(name);
        m_exact.insert(name, node);
        m_folded.insert(folded, m_folded.contains(folded) ? noNode : node);
        m_longestName =
            std::max({m_longestName, name.size(), name.normalized(QString::NormalizationForm_D).size()});
    }
}

Node Spelling::named(const QString& text) const {
    const Node exact = m_exact.value(text, noNode);
    return exact != noNode ? exact : m_folded.value(foldedName(text), noNode);
}

Node Spelling::router(const QString& text) const {
    const Node node = named(text.trimmed());
    return node != noNode ? node : named(withoutEmphasis(text));
}

std::optional<std::vector<Node>> Spelling::routers(const QString& text) const {
    if (const Node one = router(text); one != noNode)
        return std::vector{one};
    if (isNothing(text))
        return std::vector<Node>();
    return namesIn(text, m_longestName, {u" or ", u" and ", u" via ", u"via ", u"또는", u"경유"},
                   [&](qsizetype at, qsizetype end) { return named(text.sliced(at, end - at)); });
}

void Spelling::learnSystems(const Graph& graph) {
    static const QRegularExpression prefix(R"(\Aas[ _-]?(?=\d))");
    for (int system = 0; system < graph.systemCount(); ++system) {
        const QString name = foldedName(toText(graph.name(static_cast<System>(system)).text)),
                      bare = QString(name).remove(prefix);
        for (const QString& form : QStringList{name, bare, "as" + bare, "as " + bare, "as-" + bare, "as_" + bare}) {
            m_systems.insert(form, m_systems.value(form, system) == system ? system : -1);
            m_longestSystem = std::max(m_longestSystem, form.normalized(QString::NormalizationForm_D).size());
        }
    }
    for (Node node = 0; node < graph.size(); ++node) {
        m_systemOf.push_back(graph.system(node));
        m_systems.insert(toText(graph.name(graph.system(node)).text), static_cast<int>(graph.system(node)));
    }
}

std::optional<std::vector<System>> Spelling::systems(const QString& text) const {
    if (!readsSystems())
        return std::nullopt;
    const auto cutsNumber = [&](qsizetype at) {
        return at > 0 && at < text.size() && text[at - 1].isDigit() && text[at].isDigit();
    };
    const int firstRouter = static_cast<int>(m_systemOf.size()); // Past the number of every system.
    const auto lookUp = [&](qsizetype at, qsizetype end) {
        const QString name = text.sliced(at, end - at);
        if (cutsNumber(at) || cutsNumber(end))
            return -1;
        if (const int system = m_systems.value(name, m_systems.value(foldedName(name), -1)); system >= 0)
            return system;
        return named(name) == noNode ? -1 : firstRouter + named(name);
    };
    const auto names = namesIn(text, std::max(m_longestSystem, m_longestName), {u"inside ", u"내부", u"·"}, lookUp);
    if (!names)
        return std::nullopt;
    std::vector<System> path;
    for (const int& name : *names) {
        if (name < firstRouter)
            path.push_back(static_cast<System>(name));
        else if (path.empty() || &name != &names->back())
            return std::nullopt;
        else if (m_systemOf[name - firstRouter] != path.back())
            path.push_back(m_systemOf[name - firstRouter]);
    }
    return path;
}

std::optional<Cost> Spelling::cost(const QString& text) {
    static const QRegularExpression infinite(
        R"(\A\+?(\\?infty|inf\.?|infinit[ey]|infini|oo|∞|♾\x{FE0F}?|무한대?)\z)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression decimal(R"(\A\+?(\d{0,13})(?:\.(\d{0,6})0*)?\z)");
    const QString bare = withoutEmphasis(text);
    if (infinite.match(bare).hasMatch())
        return Cost::infinity();
    const QString number = plainNumber(bare);
    if (number.isEmpty())
        return std::nullopt;
    const auto match = decimal.match(number);
    if (!match.hasMatch())
        return Cost::tryParse(number.toStdString());
    return Cost::fromMillionths((match.captured(1) + match.captured(2).leftJustified(6, '0')).toULongLong());
}

bool Spelling::isNothing(const QString& text) {
    static const QRegularExpression nothing(
        R"(\A([\s,;/?.…\-–—−∅✓]*|none|nil|null|n/a|no route|unreachable|(경로 )?없음)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return nothing.match(withoutEmphasis(text)).hasMatch();
}

std::optional<Claim> Spelling::pair(const QString& text) const {
    // The cost is taken as long as it can be, so that "2,5,u" is 2.5 through u.
    const auto isCut = [&](qsizetype at) {
        return !(text[at].isDigit() && (text[at - 1].isDigit() || text[at - 1] == '.' || text[at - 1] == ','));
    };
    for (qsizetype at = text.size() - 1; at > 0; --at) {
        const auto value =
            isCut(at) && !text[at - 1].isSpace() && text[at - 1] != ',' ? cost(text.first(at)) : std::nullopt;
        if (!value || (text[at].isLetter() && text[at - 1].isLetter()))
            continue;
        const QString rest = text.sliced(at);
        if (const auto listed = isNothing(rest.sliced(isPunctuation(rest[0]))) &&
                                        router(rest.sliced(1)) == noNode && router(rest) == noNode
                                    ? std::vector<Node>()
                                    : routers(rest))
            return Claim{text, value, *listed};
    }
    for (qsizetype at = 1; at + 1 < text.size(); ++at)
        if (const Node node = isPunctuation(text[at]) ? router(text.first(at)) : noNode; node != noNode)
            if (const auto value = cost(text.sliced(at + 1)))
                return Claim{text, value, {node}};
    return std::nullopt;
}

Claim Spelling::claim(const QString& written, bool expectsRouter) const {
    const QString text = written.trimmed();
    if (isNothing(text))
        return {text};
    if (text.size() > 2 * limits::nameLength)
        return {.text = text, .isReadable = false};
    const std::optional<Cost> alone = cost(text);
    if (alone && !(expectsRouter && text.contains(',')))
        return {text, alone};
    if (const auto both = pair(text))
        return *both;
    if (alone)
        return {text, alone};
    // Working, as in "1 + 3 = 4, x", counts by its result.
    if (const qsizetype equals = text.lastIndexOf('='); equals >= 0 && !isNothing(text.sliced(equals + 1)))
        return claim(text.sliced(equals + 1), expectsRouter);
    return {.text = text, .isReadable = false};
}

} // namespace hopstep
