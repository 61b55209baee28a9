#include "base/globe.h"

#include <fmt/format.h>

#include <array>

namespace vantage {

Vec2 metres_per_degree(double latitude, double radius, double flattening) {
  const double eccentricity_squared = flattening * (2 - flattening);
  const double bulge = 1 - eccentricity_squared * std::pow(std::sin(glm::radians(latitude)), 2);
  return glm::radians(radius / std::sqrt(bulge)) *
         Vec2(std::cos(glm::radians(latitude)), (1 - eccentricity_squared) / bulge);
}

double metres_between(const Vec2& from, const Vec2& to) {
  constexpr double kMeanRadius = 6371009;
  const Vec2 degrees(std::remainder(to.x - from.x, 360), to.y - from.y);
  if (std::abs(degrees.x) < 2 && std::abs(degrees.y) < 1)
    return glm::length(degrees * metres_per_degree((from.y + to.y) / 2));
  // The haversine formula, on a sphere.
  const Vec2 half = glm::sin(glm::radians(degrees) / 2.0);
  const double chord =
      half.y * half.y + std::cos(glm::radians(from.y)) * std::cos(glm::radians(to.y)) * half.x * half.x;
  return 2 * kMeanRadius * std::asin(std::sqrt(glm::clamp(chord, 0.0, 1.0)));
}

const char* way_between(const Vec2& from, const Vec2& to) {
  constexpr std::array kWays{"north", "north-east", "east", "south-east",
                             "south", "south-west", "west", "north-west"};
  const Vec2 a = glm::radians(from), b = glm::radians(to);
  const double bearing =
      std::atan2(std::sin(b.x - a.x) * std::cos(b.y),
                 std::cos(a.y) * std::sin(b.y) - std::sin(a.y) * std::cos(b.y) * std::cos(b.x - a.x));
  return kWays[(std::lround(bearing * 4 / kPi) + 8) % 8];
}

std::string place_text(const Vec2& place) {
  return fmt::format("{:.4f}° {}, {:.4f}° {}", std::abs(place.y), place.y < 0 ? 'S' : 'N', std::abs(place.x),
                     place.x < 0 ? 'W' : 'E');
}

}  // namespace vantage
