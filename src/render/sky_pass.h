#pragma once

#include "render/draw_context.h"

namespace vantage {

/// Whether the sky pass draws water below the horizon, and not empty air.
bool shows_open_sea(const DrawContext& context);

/// Fills the pixels that nothing else has covered. Drawn after the ground, it shades no others.
class SkyPass {
 public:
  /// `ground_is_whole` says that only the near plane could have removed ground. Pixels that the ground must
  /// cover are then skipped.
  void draw(const DrawContext& context, bool ground_is_whole = false);
  /// Runs a program that has sky.vert over one side of the horizon. That file explains the arguments.
  void cover(const DrawContext& context, const Program& program, const Vec2& horizon_side,
             Int2 cells = Int2(1));

 private:
  VertexArray no_vertices_;
};

}  // namespace vantage
