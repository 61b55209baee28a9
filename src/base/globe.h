// Places on the Earth. As a Vec2, a place is its longitude and its latitude in degrees, in that order.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/vectors.h"

namespace vantage {

inline constexpr double kEarthRadius = 6378137;  ///< At the equator, in metres. These two are WGS 84's.
inline constexpr double kEarthFlattening = 1 / 298.257223563;

/// The same, in the order in which people write it.
struct LatLon {
  double latitude = 0, longitude = 0;

  [[nodiscard]] Vec2 place() const { return {longitude, latitude}; }
  auto operator<=>(const LatLon&) const = default;
};

/// Metres to a degree of longitude and of latitude, from the ellipsoid's two radii of curvature.
Vec2 metres_per_degree(double latitude, double radius = kEarthRadius, double flattening = kEarthFlattening);
/// The shortest way over the globe. It is good to 0.01% within 100 km, and to 0.5% beyond.
double metres_between(const Vec2& from, const Vec2& to);
/// Which way that starts, such as "north-east".
const char* way_between(const Vec2& from, const Vec2& to);

/// Such as "46.5581° N, 7.8347° E".
std::string place_text(const Vec2& place);

/// From degrees, with or without minutes and seconds, or from the address of a web map. The latitude comes
/// first, unless letters or words say otherwise. Empty unless the text is two angles. Their range is not
/// checked.
std::optional<LatLon> parse_place(std::string_view text);

}  // namespace vantage
