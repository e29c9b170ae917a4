#pragma once

#include <igraph.h>

#include <mutex>

namespace hopstep {

/// Hold one for as long as any igraph call runs or any igraph object lives. igraph keeps global state, so only one
/// thread may use it at a time, and left to itself it ends the program on an error.
class IgraphAccess {
public:
    IgraphAccess();

    /// Throws an Error with igraph's reason unless the call succeeded.
    void check(igraph_error_t status) const;

private:
    std::unique_lock<std::mutex> m_lock;
};

} // namespace hopstep
