#pragma once

#include <cstdint>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

// Hints that change speed and no result, and do nothing where the platform lacks them.
namespace hopstep {

/// Asks the processor to fetch what will be needed shortly.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address, 1);
    // GCC otherwise removes a loop that does nothing else.
    __asm__ volatile("");
#endif
}

/// Reserves room, and asks for it in large pages: the first touch of a small page can cost more than the work on
/// it.
template <typename Value>
void reserveInLargePages(std::vector<Value>& values, std::size_t count) {
    values.reserve(count);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = 2 << 20;
    char* const start = reinterpret_cast<char*>(values.data());
    const std::size_t skipped = (page - reinterpret_cast<std::uintptr_t>(start) % page) % page;
    if (const std::size_t bytes = count * sizeof(Value); bytes >= skipped + page)
        madvise(start + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
#endif
}

} // namespace hopstep
