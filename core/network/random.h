#pragma once

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace hopstep {

/// Seeded numbers that are the same on every platform. The standard fixes the engine's output but not that of its
/// distributions or of std::shuffle, so those are not used.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    /// From 0 to count − 1.
    int below(int count) { return static_cast<int>(m_engine() % static_cast<std::uint64_t>(count)); }
    /// From low to high, both included.
    int between(int low, int high) { return low + below(high - low + 1); }
    /// From 0 up to, not including, 1.
    double unit() { return static_cast<double>(m_engine() >> 11) * 0x1p-53; }
    bool chance(double share) { return unit() < share; }

    template <typename T>
    void shuffle(std::vector<T>& items) {
        for (int i = static_cast<int>(items.size()) - 1; i > 0; --i)
            std::swap(items[i], items[below(i + 1)]);
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace hopstep
