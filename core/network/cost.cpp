#include "core/network/cost.h"

#include "core/network/error.h"
#include "core/network/names.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <variant>

namespace hopstep {
namespace {

enum class CostFault { NotANumber, Negative, TooLarge, TooFine };

bool takePrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    if (found)
        text.remove_prefix(prefix.size());
    return found;
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

std::variant<Cost, CostFault> readCost(std::string_view text) {
    text = trimmed(text);
    const bool negative = takePrefix(text, "-") || takePrefix(text, "−");
    if (!negative)
        takePrefix(text, "+");
    if (text == "∞" || equalIgnoringCase(text, "inf") || equalIgnoringCase(text, "infinity")) {
        if (negative)
            return CostFault::Negative;
        return Cost::infinity();
    }

    std::string digits(takeDigits(text));
    long long shift = 6;
    if (takePrefix(text, ".") || takePrefix(text, ",")) {
        const std::string_view places = takeDigits(text);
        digits += places;
        shift -= std::ssize(places);
    }
    if (takePrefix(text, "e") || takePrefix(text, "E")) {
        const bool down = takePrefix(text, "-");
        if (!down)
            takePrefix(text, "+");
        const std::string_view power = takeDigits(text);
        int exponent = 0;
        if (std::from_chars(power.data(), power.data() + power.size(), exponent).ec != std::errc())
            return CostFault::NotANumber;
        shift += down ? -exponent : exponent;
    }
    if (digits.empty() || !text.empty())
        return CostFault::NotANumber;

    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty())
        return Cost();
    if (negative)
        return CostFault::Negative;
    for (; digits.back() == '0'; ++shift)
        digits.pop_back();
    if (std::ssize(digits) + shift > 16)
        return CostFault::TooLarge;
    if (shift < 0)
        return CostFault::TooFine;
    const Cost cost = Cost::fromMillionths(std::stoull(digits.append(shift, '0')));
    if (cost > Cost::largest())
        return CostFault::TooLarge;
    return cost;
}

[[noreturn]] void refuseCost(CostFault fault, std::string_view text) {
    const std::vector<std::string> value{std::string(trimmed(text))};
    switch (fault) {
    case CostFault::Negative:
        throw Error(HOPSTEP_TEXT("Hopstep",
                                 "The cost %1 is negative. Routing relies on a path never getting cheaper "
                                 "as it grows, so use 0 or more."),
                    value);
    case CostFault::TooLarge:
        throw Error(HOPSTEP_TEXT("Hopstep", "The cost %1 is too large. Use at most 1000000000, or inf."), value);
    case CostFault::TooFine:
        throw Error(HOPSTEP_TEXT("Hopstep", "The cost %1 has more than six decimal places. Round it."), value);
    case CostFault::NotANumber: break;
    }
    throw Error(HOPSTEP_TEXT("Hopstep", "“%1” is not a cost. Use a number such as 3 or 2.5, or inf."), value);
}

} // namespace

Cost Cost::parse(std::string_view text) {
    const auto result = readCost(text);
    if (const auto* fault = std::get_if<CostFault>(&result))
        refuseCost(*fault, text);
    return std::get<Cost>(result);
}

std::optional<Cost> Cost::tryParse(std::string_view text) {
    const auto result = readCost(text);
    const auto* cost = std::get_if<Cost>(&result);
    return cost ? std::optional(*cost) : std::nullopt;
}

Cost Cost::nearest(double value) {
    if (value >= 0 && value <= largest().toDouble())
        return Cost(std::llround(value * scale));
    if (std::isinf(value) && value > 0)
        return infinity();
    char text[32];
    const char* end = std::to_chars(std::begin(text), std::end(text), value).ptr;
    const CostFault fault = value < 0 ? CostFault::Negative : CostFault::TooLarge;
    refuseCost(std::isnan(value) ? CostFault::NotANumber : fault, std::string_view(text, end));
}

double Cost::toDouble() const {
    return isFinite() ? static_cast<double>(m_millionths) / scale : HUGE_VAL;
}

std::string Cost::text() const {
    if (!isFinite())
        return "∞";
    std::string result = std::to_string(m_millionths / scale);
    if (const std::uint64_t places = m_millionths % scale) {
        result += '.' + std::to_string(scale + places).substr(1);
        result.erase(result.find_last_not_of('0') + 1);
    }
    return result;
}

Cost Cost::times(Cost factor) const {
    if (!isFinite() || !factor.isFinite())
        return infinity();
    const std::uint64_t units = factor.m_millionths / scale;
    const std::uint64_t places = factor.m_millionths % scale;
    if (units != 0 && m_millionths >= UINT64_MAX / units)
        refuseSum();
    return Cost(m_millionths * units) + Cost(m_millionths / scale * places) +
           Cost((m_millionths % scale * places + scale / 2) / scale);
}

void Cost::refuseSum() {
    throw Error(HOPSTEP_TEXT("Hopstep",
                             "A path costs more than 18 trillion, the most that Hopstep adds up exactly. "
                             "Scale the costs down."));
}

} // namespace hopstep
