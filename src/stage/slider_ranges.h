// The sliders' ranges that depend on the map. The fixed ones are in scene/ranges.h. Metres throughout.
#pragma once

#include "terrain/surface.h"

namespace vantage {

/// Metres a second. The mouse wheel keeps to it too.
inline Interval speed_range(const Surface& surface) { return {surface.extent() / 1e5, surface.extent() / 2}; }

inline Interval eye_height_range(const Surface& surface) {
  return {std::min(surface.extent() / 1000, 0.2), surface.extent() / 4};
}

/// Of both near and far.
inline Interval plane_range(const Surface& surface, const Vec3& eye) {
  return {0.001, 4 * std::max({surface.extent(), surface.bounds().distance_to(eye), 2.5})};
}

}  // namespace vantage
