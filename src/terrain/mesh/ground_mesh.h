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
#include "terrain/mesh/occlusion_horizon.h"
#include "terrain/surface.h"
#include "viewing/pipeline.h"

namespace vantage {

struct LodRules {
  double pixel_error = 1;     ///< 0 chooses every cell.
  bool cull = true;           ///< Leave out what lies outside the view volume.
  bool cull_hidden = true;    ///< Also what nearer hills hide. Wrong if the near plane cuts the ground.
  bool exact_nearby = false;  ///< Keep the ground round the eye exact, however flat it is.
};

/// The ground within this many cells of the eye is what LodRules::exact_nearby keeps exact.
inline constexpr double kExactCells = 6;

/// The view that a mesh is made for. It can be drawn from any other.
struct MeshPlan {
  Pipeline pipeline;
  LodRules rules;
  std::optional<Mat4> cull_by;  ///< From the world to the clip space that culls, if not the pipeline's.
};

/// Where a pipeline's lines of sight come from: the eye, or if they are parallel, far back along them.
Vec3 viewpoint_of(const Pipeline& pipeline, const Surface& surface);

/// The y that the map's sides are drawn down to.
double wall_base(const Surface& surface);

/// Hands the mesh over in parts, so that one can be drawn while the next is made, and a huge mesh is never
/// held whole. Triangles come front to back, except within one cell.
/// Returns the skyline of the mesh, if it was worth finding.
std::optional<OcclusionHorizon> build_mesh(const Surface& surface, const MeshPlan& plan,
                                           const std::function<void(const MeshPart&)>& take);

}  // namespace vantage
