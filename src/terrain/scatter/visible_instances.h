// Culling of scatter instances: by distance, by the view frustum, and by a sampled line of sight over the
// hills.
#pragma once

#include <map>

#include "terrain/scatter/placement.h"
#include "viewing/pipeline.h"

namespace vantage {

struct VisibleInstance {
  const ScatterInstance* instance = nullptr;  ///< It lasts until the next call of ScatterCuller::find.
  float distance = 0;
  float growth = 1;  ///< Toward the end of its draw distance it shrinks to nothing, so it never pops.
  float pixels = 0;  ///< Its height on screen, when grown.
};

/// It keeps the tiles that it has worked out, but its answer depends only on its arguments.
class ScatterCuller {
 public:
  /// Nearest first. The pipeline must be a perspective. Call forget() when the ground changes.
  /// `hills_hide` is false if the near plane may have cut them open.
  std::vector<VisibleInstance> find(const ScatterGround& ground, const Pipeline& pipeline,
                                    bool is_high_quality, bool hills_hide);
  void forget() { tiles_.clear(); }

 private:
  std::map<ScatterTile, std::vector<ScatterInstance>> tiles_;
};

}  // namespace vantage
