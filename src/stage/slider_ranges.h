// The sliders' ranges that depend on the map. The fixed ones are in scene/ranges.h, and near's and far's in
// plane_scale.h. Metres throughout.
#pragma once

#include "terrain/surface.h"

namespace vantage {

/// Metres a second. The mouse wheel keeps to it too.
inline Interval speed_range(const Surface& surface) { return {surface.extent() / 1e5, surface.extent() / 2}; }

inline Interval eye_height_range(const Surface& surface) {
  return {std::min(surface.extent() / 1000, 0.2), surface.extent() / 4};
}

}  // namespace vantage
