// A route as one view draws it: a ribbon of a fixed width on screen, which hills hide.
#pragma once

#include "stage/draw_list.h"

namespace vantage {

struct ClipVertex {
  glm::vec4 clip;  ///< In the pipeline's clip space.
  glm::vec4 colour;
};

/// Triangles, to draw in order with the depth test but without writing depth. Requires a route.
std::vector<ClipVertex> prepare_route(const Scenery& scenery, const RenderView& view);

}  // namespace vantage
