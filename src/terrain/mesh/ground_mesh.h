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

#include <limits>

#include "terrain/mesh/mesh_part.h"
#include "terrain/mesh/mesh_plan.h"
#include "terrain/mesh/occlusion_horizon.h"

namespace vantage {

struct GroundMesh {
  /// The triangles, in batches, so that one can be rasterised while the next is sent. They are by turns from
  /// the left and the right of the gaze, which two cores make at once. On each side, triangles come front to
  /// back, except within one cell.
  std::vector<MeshPart> parts;
  std::optional<OcclusionHorizon> skyline;  ///< If it was worth finding.
  std::int64_t triangles = 0;
};

/// It gives up, with nothing, once it is past `most_triangles`.
std::optional<GroundMesh> build_mesh(const Surface& surface, const MeshPlan& plan,
                                     std::int64_t most_triangles = std::numeric_limits<std::int64_t>::max());

}  // namespace vantage
