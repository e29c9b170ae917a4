#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace hopstep {

/// An exact decimal with six places, or ∞. Counted in millionths, so 0.1 + 0.2 equals 0.3.
class Cost {
public:
    static constexpr std::uint64_t scale = 1'000'000;

    constexpr Cost() = default;
    static constexpr Cost whole(std::uint64_t value) { return Cost(value * scale); }
    static constexpr Cost fromMillionths(std::uint64_t value) { return Cost(value); }
    static constexpr Cost infinity() { return Cost(UINT64_MAX); }
    /// The most that one link may cost. Sums go higher.
    static constexpr Cost largest() { return whole(1'000'000'000); }

    /// Reads "2", "2.5", "2,5", "1e3", "inf" or "∞". Throws an Error that gives the reason for anything else,
    /// and for a value that is negative, above largest() or finer than six places.
    static Cost parse(std::string_view text);
    static std::optional<Cost> tryParse(std::string_view text);
    /// Rounds a measured value to six places. Throws Error if it is negative or above largest().
    static Cost nearest(double value);

    constexpr bool isFinite() const { return m_millionths != UINT64_MAX; }
    constexpr std::uint64_t millionths() const { return m_millionths; }
    double toDouble() const;
    /// The shortest exact spelling: "2", "0.3" or "∞".
    std::string text() const;

    /// ∞ absorbs. A sum past 1.8 × 10¹³ throws Error; it never wraps around or turns into ∞.
    friend Cost operator+(Cost a, Cost b) {
        if (b.m_millionths < UINT64_MAX - a.m_millionths)
            return Cost(a.m_millionths + b.m_millionths);
        if (a.isFinite() && b.isFinite())
            refuseSum();
        return infinity();
    }
    Cost& operator+=(Cost other) { return *this = *this + other; }
    /// The product with a factor, rounded to six places. ∞ stays ∞.
    Cost times(Cost factor) const;
    friend constexpr auto operator<=>(Cost, Cost) = default;

private:
    explicit constexpr Cost(std::uint64_t millionths) : m_millionths(millionths) {}
    [[noreturn]] static void refuseSum();

    std::uint64_t m_millionths = 0;
};

} // namespace hopstep
