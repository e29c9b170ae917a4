#include "core/layout/igraph_access.h"

#include "core/network/error.h"

#include <utility>

namespace hopstep {
namespace {

std::mutex igraphMutex;
std::string igraphReason; // Guarded by the mutex.

[[noreturn]] void throwIgraphError(const std::string& reason) {
    throw Error(HOPSTEP_TEXT("Hopstep", "The graph cannot be used: %1"), {reason});
}

} // namespace

IgraphAccess::IgraphAccess() : m_lock(igraphMutex) {
    igraphReason.clear();
    igraph_set_attribute_table(&igraph_cattribute_table);
    igraph_set_warning_handler(igraph_warning_handler_ignore);
    igraph_set_error_handler([](const char* reason, const char*, int, igraph_error_t) {
        // Called again at each level on the way out; the first reason is the real one.
        if (igraphReason.empty())
            igraphReason = reason;
        IGRAPH_FINALLY_FREE();
    });
    // This handler must not return.
    igraph_set_fatal_handler([](const char* reason, const char*, int) { throwIgraphError(reason); });
}

void IgraphAccess::check(igraph_error_t status) const {
    if (status != IGRAPH_SUCCESS)
        throwIgraphError(igraphReason.empty() ? igraph_strerror(status) : std::exchange(igraphReason, {}));
}

} // namespace hopstep
