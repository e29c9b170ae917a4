#pragma once

#include "ui/figures/export_request.h"

namespace hopstep {

/// One file that steps through the request's steps in a browser, with no network. Its script only swaps finished
/// frames; where scripts are off, the first frame still shows.
QByteArray htmlPlayerOf(const ExportRequest& request, const Progress& progress);

} // namespace hopstep
