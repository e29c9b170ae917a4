#pragma once

#include "ui/figures/export_request.h"
#include "ui/figures/network_figure.h"

// A figure for each step of a request. All figures of one film have the same size.
namespace hopstep {

Film networkFilm(const ExportRequest& request, NetworkRoom room = {});
/// Cropped if it then fits the room, and otherwise fitted to it.
Film screenNetworkFilm(const ExportRequest& request, QSizeF room, double preferredSide);

/// Any content but the network, no larger than the room and enlarged by at most `mostFactor`. Page gives the
/// algorithm's main table. A large table follows the current step and says what it leaves out.
Film panelFilm(const ExportRequest& request, QSizeF room, double mostFactor);

inline constexpr QSizeF slideSize(1280, 720);
/// The title, the network, the main table and the explanation.
Film slideFilm(const ExportRequest& request);

} // namespace hopstep
