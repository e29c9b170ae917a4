#pragma once

namespace hopstep {

enum class ExportContent { Network, Steps, State, Forwarding, AllForwarding, Chart, Page };

} // namespace hopstep
