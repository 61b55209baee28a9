// Culling of scatter instances: by distance, by the view frustum, and by the hills in front of
// them. Each test is made of a whole tile first, and of its instances only if that leaves a doubt.
#pragma once

#include "terrain/scatter/scatter_field.h"
#include "viewing/pipeline.h"

namespace vantage {

struct VisibleInstance {
  const ScatterInstance* instance = nullptr;  ///< It lasts until the field is next used.
  glm::vec3 offset;                           ///< From the eye to its foot.
  float distance = 0;
  float growth = 1;  ///< Toward the end of its draw distance it shrinks to nothing, so it never pops.
};

/// How far each layer is drawn. Its level 0 goes on until a usual instance is this many pixels high, and each
/// later level twice as far as the one before.
struct ScatterReach {
  std::array<double, kScatterLayers> pixels;
  std::array<int, kScatterLayers> levels = kScatterLevels;

  /// In metres, for level 0.
  [[nodiscard]] double draw_distance(ScatterLayer layer, const Pipeline& pipeline) const;
};

/// The nearest tile's come first. The pipeline must be a perspective. `hills_hide` is false if the near plane
/// may have cut them open.
std::vector<VisibleInstance> find_visible(ScatterField& field, const Pipeline& pipeline,
                                          const ScatterReach& reach, bool hills_hide);

/// Of a metre, across the view and a metre away.
inline double focal_pixels(const Pipeline& pipeline) {
  return pipeline.clip_from_eye[1][1] * pipeline.viewport.height / 2;
}

}  // namespace vantage
