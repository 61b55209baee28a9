// Culling of scatter instances: by distance, by the view frustum, and by the hills in front of
// them. Each test is made of a whole tile first, and of its instances only if that leaves a doubt.
#pragma once

#include "terrain/scatter/placement.h"
#include "viewing/pipeline.h"

namespace vantage {

struct VisibleInstance {
  const ScatterInstance* instance = nullptr;  ///< It lasts until the next call of ScatterCuller::find.
  float distance = 0;
  float growth = 1;  ///< Toward the end of its draw distance it shrinks to nothing, so it never pops.
  float pixels = 0;  ///< Its height on screen, when grown.
};

/// It keeps the tiles round the eye, but its answer depends only on its arguments.
class ScatterCuller {
 public:
  /// The nearest tile's come first. The pipeline must be a perspective. Call forget() when the ground
  /// changes. `hills_hide` is false if the near plane may have cut them open.
  std::vector<VisibleInstance> find(const ScatterGround& ground, const Pipeline& pipeline,
                                    bool is_high_quality, bool hills_hide);
  void forget() { levels_ = {}; }

  struct KeptTile {
    std::optional<ScatterTile> tile;
    Vec3 centre;  ///< On the surface.
    /// Placed once it comes into view. Those drawn furthest come first.
    std::optional<std::vector<ScatterInstance>> instances;
    // With these, most tiles are culled without reading an instance.
    double top = 0;           ///< The y that its instances are well below.
    float largest_scale = 0;  ///< Of their draw distances.
  };

 private:
  /// For each level of each layer. Columns and rows wrap round, as in a clipmap, so a new tile takes the
  /// place of one that the eye has left behind.
  std::array<std::array<Grid<KeptTile>, 3>, 3> levels_;
};

}  // namespace vantage
