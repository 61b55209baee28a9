// What the ground's mesh is chosen for.
#pragma once

#include "terrain/surface.h"
#include "viewing/pipeline.h"

namespace vantage {

struct LodRules {
  double pixel_error = 1;     ///< 0 chooses every cell.
  bool cull = true;           ///< Leave out what lies outside the view volume.
  bool cull_hidden = true;    ///< Also what nearer hills hide. Wrong if the near plane cuts the ground.
  bool exact_nearby = false;  ///< Keep the ground round the eye exact, however flat it is.

  bool operator==(const LodRules&) const = default;
};

/// The ground within this many cells of the eye is what LodRules::exact_nearby keeps exact.
inline constexpr double kExactCells = 6;

/// The view that a mesh is made for. It can be drawn from any other.
struct MeshPlan {
  Pipeline pipeline;
  LodRules rules;
  std::optional<Mat4> cull_by;  ///< From the world to the clip space that culls, if not the pipeline's.

  bool operator==(const MeshPlan&) const = default;
};

/// Where a pipeline's lines of sight come from: the eye, or if they are parallel, far back along them.
Vec3 viewpoint_of(const Pipeline& pipeline, const Surface& surface);

/// The y that the map's sides are drawn down to.
double wall_base(const Surface& surface);

}  // namespace vantage
