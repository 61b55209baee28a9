// Where the near and far planes cut the ground.
#pragma once

#include "stage/view.h"

namespace vantage {

enum class CutPlane { kNear, kFar };

/// The same in every view that draws the plane.
inline Vec3 colour_of(CutPlane plane) {
  return plane == CutPlane::kNear ? Vec3(0.55, 0.85, 1) : Vec3(1, 0.86, 0.4);
}

/// A window position on the border of what the plane removes, if it removes ground that would be in sight.
std::optional<Vec2> find_cut(const View& view, const Surface& surface, CutPlane plane);

}  // namespace vantage
