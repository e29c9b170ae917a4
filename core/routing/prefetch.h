#pragma once

namespace hopstep {

/// Asks the processor to fetch what will be needed shortly. Changes no result.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address, 1);
    // GCC otherwise removes a loop that does nothing else.
    __asm__ volatile("");
#endif
}

} // namespace hopstep
