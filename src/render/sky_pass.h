#pragma once

#include "render/draw_context.h"

namespace vantage {

/// Whether the sky pass draws water below the horizon, and not empty air.
bool shows_open_sea(const DrawContext& context);

/// Fills the pixels that nothing else has covered. Drawn after the ground, it shades no others.
class SkyPass {
 public:
  void draw(const DrawContext& context);
  /// Runs a program that has sky.vert over one side of the horizon. That file explains the arguments.
  void cover(const DrawContext& context, const Program& program, const Vec2& horizon_side,
             Int2 cells = Int2(1));

 private:
  VertexArray no_vertices_;
};

}  // namespace vantage
