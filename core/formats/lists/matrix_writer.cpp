#include "core/formats/lists/matrix_shape.h"
#include "core/formats/writer.h"
#include "core/report/words.h"

#include <algorithm>

namespace hopstep {
namespace {

Written writeMatrix(const Scenario& scenario) {
    const Network& network = scenario.network;
    // Four bytes a cell reach the limit of a file that can be opened again.
    constexpr int mostRouters = 4000;
    if (network.routerCount() > mostRouters)
        throw errorFrom(
            fill(Tr::tr("A matrix of more than %1 routers is too large. Save a link list (.txt) instead."),
                 mostRouters));
    std::vector<std::vector<LinkEntry>> leaving(network.routers().size());
    bool looksLikeNoLink = false;
    for (const LinkEntry& entry : linkEntries(network, true)) {
        leaving[entry.from].push_back(entry);
        looksLikeNoLink |= isStandInForNoLink(entry.cost);
    }
    QByteArrayList names;
    for (const Router& router : network.routers())
        names << csvCell(toText(router.name)).toUtf8();

    // Without the mark, Excel takes UTF-8 for the local code page.
    Written written{"\xEF\xBB\xBF"};
    written.data += (looksLikeNoLink ? noLinkCorner.toUtf8() + " inf," : ",") + names.join(',') + "\r\n";
    for (qsizetype from = 0; from < names.size(); ++from) {
        QByteArrayList cells(names.size(), "inf");
        cells[from] = "0";
        for (const LinkEntry& entry : leaving[from])
            cells[entry.to] = entry.cost.toLatin1();
        written.data += names[from] + ',' + cells.join(',') + "\r\n";
    }
    if (std::ranges::any_of(network.links(),
                            [](const Link& link) { return !link.forward.isFinite() && !link.backward.isFinite(); }))
        written.losses << Tr::tr("This format does not keep links that cost ∞ both ways.");
    return written;
}

} // namespace

FormatWriter matrixWriter() {
    return {{"matrix", Tr::tr("CSV matrix"), {"csv"}}, writeMatrix};
}

} // namespace hopstep
