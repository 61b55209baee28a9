// Chooses which quadtree nodes to draw, so that the drawn ground is nowhere further from the true
// surface, on screen, than a stated number of pixels.
#pragma once

#include <cstdint>
#include <vector>

#include "terrain/surface.h"
#include "viewing/pipeline.h"

namespace vantage {

struct Patch {
  Node node;
  float detail = 1;  ///< 0 has the shape of the parent node's patch, and 1 its own.
  float error = 0;   ///< No point of it is more metres above or below the surface.

  Int2 skirt_side{0};     ///< If not zero, this stands for the skirt on the edge with that outward direction.
  float skirt_depth = 0;  ///< Metres.
};

struct DetailRules {
  double pixel_error = 1;     ///< 0 chooses every cell.
  bool cull = true;           ///< Leave out what lies outside the view volume.
  bool cull_hidden = true;    ///< Also what nearer hills hide. Wrong if the near plane cuts the ground.
  bool exact_nearby = false;  ///< Keep the ground round the eye exact, however flat it is.
};

/// The ground within this many cells of the eye is what DetailRules::exact_nearby keeps exact.
inline constexpr double kExactCells = 6;

/// Where a pipeline's lines of sight come from: the eye, or if they are parallel, far back along them.
Vec3 viewpoint_of(const Pipeline& pipeline, const Surface& surface);

/// The y that the map's sides are drawn down to.
double wall_base(const Surface& surface);

/// Nearest first, along every line of sight.
std::vector<Patch> select_patches(const Surface& surface, const Pipeline& pipeline, const DetailRules& rules);

/// The triangles of the ground in these patches, without skirts and what hangs over the map's edge.
std::int64_t count_triangles(const Quadtree& tree, const std::vector<Patch>& patches);

}  // namespace vantage
