#pragma once

#include "render/draw_context.h"

namespace vantage {

/// Fills the pixels that nothing else has covered. Drawn after the ground, it shades no others.
class SkyPass {
 public:
  void draw(const DrawContext& context);

 private:
  VertexArray no_vertices_;
};

}  // namespace vantage
