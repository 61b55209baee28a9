#pragma once

#include "render/renderer.h"
#include "teaching/shot_views.h"
#include "teaching/trace_report.h"

namespace vantage {

/// What the camera's depth buffer holds at the pixel of a world point. Empty if the point is out of view.
inline std::optional<double> read_depth_at(Renderer& renderer, const Shot& shot, const GroundTextures& ground,
                                           const Vec3& point) {
  const std::optional<Int2> pixel = pixel_of(shot.view.trace(point), shot.view);
  if (!pixel) return std::nullopt;
  return renderer.read_depth(depth_list_of(shot), ground,
                             {pixel->x, shot.view.image_size.y - 1 - pixel->y, 1, 1})(0, 0);
}

}  // namespace vantage
