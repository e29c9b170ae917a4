#include "core/layout/geography.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace hopstep {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

/// From 0 up to 360.
double degreesEast(double from, double to) {
    return std::fmod(to - from + 1080, 360);
}

} // namespace

double kilometresBetween(Coordinates a, Coordinates b) {
    constexpr double earthRadius = 6371.0088;
    const auto haversine = [](double degrees) { return std::pow(std::sin(degrees * radiansPerDegree / 2), 2); };
    const double h = haversine(a.latitude - b.latitude) + std::cos(a.latitude * radiansPerDegree) *
                                                              std::cos(b.latitude * radiansPerDegree) *
                                                              haversine(a.longitude - b.longitude);
    // Rounded, so that the last digits of a platform's sine do not reach a run.
    return std::round(20 * earthRadius * std::asin(std::sqrt(std::clamp(h, 0.0, 1.0)))) / 10;
}

Sketch project(const std::vector<std::optional<Coordinates>>& places) {
    std::vector<double> longitudes;
    double latitudeSum = 0;
    for (const auto& place : places)
        if (place) {
            longitudes.push_back(degreesEast(0, place->longitude));
            latitudeSum += place->latitude;
        }
    Sketch sketch(places.size());
    if (longitudes.empty())
        return sketch;
    std::ranges::sort(longitudes);
    double west = longitudes.front(), widest = longitudes.front() + 360 - longitudes.back();
    for (std::size_t i = 1; i < longitudes.size(); ++i)
        if (longitudes[i] - longitudes[i - 1] > widest) {
            widest = longitudes[i] - longitudes[i - 1];
            west = longitudes[i];
        }
    const double middle = latitudeSum / static_cast<double>(longitudes.size());
    const double narrowing = std::max(0.3, std::cos(middle * radiansPerDegree));
    // A degree further west, so that rounding cannot send the westernmost place round the world.
    for (std::size_t i = 0; i < places.size(); ++i)
        if (places[i])
            sketch[i] = Point{degreesEast(west - std::min(1.0, widest / 2), places[i]->longitude) * narrowing,
                              -places[i]->latitude};
    return sketch;
}

} // namespace hopstep
