// The rover of the chase view, and its shadow. That moves, so it cannot be painted with the scatter's. It is
// a projective texture instead: the rover's silhouette as the sun sees it, laid over a grid on the true
// ground.
#pragma once

#include "stage/draw_list.h"
#include "terrain/light/light_map.h"

namespace vantage {

struct PreparedRover {
  /// The inputs of rover.vert and of rover_shadow.vert. Each starts with a world_offset.
  struct BodyVertex {
    glm::vec3 offset, normal, paint;
  };
  struct ShadowVertex {
    glm::vec3 offset;
    glm::vec2 on_silhouette;
    glm::vec2 from_rover;  ///< On the map, in its widths.
  };

  std::vector<BodyVertex> body;  ///< Three to a triangle, as is the next.
  std::vector<ShadowVertex> shadow;
  Grid<std::uint8_t> silhouette;
  Vec3 foot;      ///< The world_offset of the ground under it.
  Vec2 exposure;  ///< How much of the sun and of the sky reach there.
};

/// Requires a view that has a rover.
PreparedRover prepare_rover(const Surface& surface, const RenderView& view, const LightMap& light);

}  // namespace vantage
