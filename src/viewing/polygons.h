#pragma once

#include <vector>

#include "viewing/math.h"

namespace vantage {

/// Convex, with homogeneous corners.
using Polygon = std::vector<Vec4>;

/// The part of a polygon on the positive side of a plane. It is one step of Sutherland and Hodgman,
/// "Reentrant Polygon Clipping", CACM 1974.
inline Polygon clipped(const Polygon& polygon, const Vec4& plane) {
  Polygon kept;
  for (std::size_t each = 0; each < polygon.size(); ++each) {
    const Vec4& from = polygon[each];
    const Vec4& to = polygon[(each + 1) % polygon.size()];
    const double from_side = glm::dot(plane, from);
    const double to_side = glm::dot(plane, to);
    if (from_side >= 0) kept.push_back(from);
    if ((from_side >= 0) != (to_side >= 0))
      kept.push_back(glm::mix(from, to, from_side / (from_side - to_side)));
  }
  return kept;
}

}  // namespace vantage
