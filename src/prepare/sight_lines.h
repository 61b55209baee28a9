// The lines of sight through a viewport, and which of them must meet the ground. A software rasteriser then
// draws the sky only in scissor rectangles round the rest, which saves overdraw.
#pragma once

#include "stage/draw_list.h"
#include "terrain/mesh/occlusion_horizon.h"

namespace vantage {

/// From (x, y, 0, 1) in NDC to the direction of that line of sight, which is linear in x and y.
Mat4 sight_from_ndc(const Pipeline& pipeline);
/// The same for any matrix whose lines of sight meet at a point.
Mat4 sight_from_ndc(const Mat4& clip_from_world);

/// Whether the sky has water below the horizon, and not empty air.
bool shows_open_sea(const Scenery& scenery, const RenderView& view);

/// Upright strips of the viewport, outside which every pixel shows ground. The far plane must not cut the
/// map. `skyline` is that of the mesh which was drawn.
std::vector<Viewport> areas_above_ground(const Surface& surface, const RenderView& view,
                                         const std::optional<OcclusionHorizon>& skyline);

}  // namespace vantage
