// A pseudo-angle only has to grow with the true angle, so it needs no arctangent. This one goes round a
// diamond.
#pragma once

#include "viewing/math.h"

namespace vantage {

/// Of a direction on the map: 0..1, clockwise from north.
inline float pseudo_angle(float x, float z) {
  const float turn = z / (std::abs(x) + std::abs(z));
  return (x >= 0 ? 1 + turn : 3 - turn) / 4;
}

/// Its inverse, as a unit vector.
inline Vec2 direction_of_pseudo_angle(double angle) {
  const double z = 1 - std::abs(4 * angle - 2);
  return glm::normalize(Vec2(angle < 0.5 ? 1 - std::abs(z) : std::abs(z) - 1, z));
}

}  // namespace vantage
