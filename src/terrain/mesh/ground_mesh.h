// View-dependent continuous level of detail (LOD). It chooses the triangles to draw, so that the drawn ground
// is nowhere further from the true surface, on screen, than a stated number of pixels.
//
// - ROAM-style splitting: a binary triangle tree is refined by longest-edge bisection. Duchaineau et al.,
//   "ROAMing Terrain: Real-time Optimally Adapting Meshes", IEEE Visualization 1997. rtin_errors.h draws it.
// - Unlike ROAM, it has no priority queues and no merges. It refines top-down each frame, and nested bounds
//   prevent cracks. Lindstrom and Pascucci, "Terrain Simplification Simplified", IEEE TVCG 2002.
// - Geomorphing: a new vertex slides from the edge that it splits to the surface, so nothing pops. Hoppe,
//   "Smooth View-Dependent Level-of-Detail Control and its Application to Terrain Rendering", IEEE
//   Visualization 1998. As in Lindstrom and Pascucci, it goes by screen-space error, and not by time.
// - View-frustum culling, and occlusion culling by occlusion_horizon.h.
#pragma once

#include <functional>

#include "terrain/mesh/mesh_part.h"
#include "terrain/mesh/mesh_plan.h"
#include "terrain/mesh/occlusion_horizon.h"

namespace vantage {

/// Hands the mesh over in parts, so that one can be drawn while the next is made, and a huge mesh is never
/// held whole. Triangles come front to back, except within one cell.
/// Returns the skyline of the mesh, if it was worth finding.
std::optional<OcclusionHorizon> build_mesh(const Surface& surface, const MeshPlan& plan,
                                           const std::function<void(const MeshPart&)>& take);

}  // namespace vantage
