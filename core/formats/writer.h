#pragma once

#include "core/formats/writing.h"

namespace hopstep {

struct FormatWriter {
    WritableFormat format;
    /// Returns the data, and the losses that are peculiar to the format.
    Written (*write)(const Scenario&);
    /// Whether it holds positions, systems, areas, and the speed, delay, distance and marks of links.
    bool keepsAttributes = false;
    bool keepsTitle = keepsAttributes;
};

// Each has its own file, and a line in the list in writing.cpp.
FormatWriter linkListWriter();
FormatWriter matrixWriter();
FormatWriter dotWriter();
FormatWriter gmlWriter();
FormatWriter graphMlWriter();
FormatWriter mermaidWriter();
FormatWriter fencedMermaidWriter();

/// One entry in a file: a link that costs the same both ways, or one way of any other link.
struct LinkEntry {
    int from = 0; ///< A place in Network::routers().
    int to = 0;
    bool bothWays = false;
    QString cost;                               ///< With "inf" for ∞.
    QList<std::pair<QString, QString>> details; ///< Those that the link has; all are numbers.
    std::optional<AreaName> area;               ///< Only in a network that has areas.
};
/// The names that LinkEntry::details can have.
inline const QStringList linkDetailNames{"bandwidth", "delay", "distance", "satellite", "untrusted"};

/// With `split`, each way is an entry of its own on every link, for formats that cannot mix the two kinds.
std::vector<LinkEntry> linkEntries(const Network& network, bool split);
/// For each router, the policies that its attribute "policies" holds, with semicolons between them. Each stands at
/// a router of one of its two systems. The list is empty if there are none, or if they cannot be written so.
QStringList policiesByRouter(const Scenario& scenario);
/// Whether some link differs between its two ways.
bool isDirected(const Network& network);

} // namespace hopstep
