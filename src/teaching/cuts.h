// Where the near and far planes cut the ground.
#pragma once

#include "stage/draw_list.h"

namespace vantage {

/// A window position on the border of what the plane removes, if it removes ground that would be in sight.
std::optional<Vec2> find_cut(const View& view, const Surface& surface, CutPlane plane);

}  // namespace vantage
