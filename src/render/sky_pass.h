#pragma once

#include "render/draw_context.h"

namespace vantage {

/// Fills the pixels that nothing else has covered. Drawn after the ground, it shades no others.
class SkyPass {
 public:
  using Areas = std::optional<std::vector<Viewport>>;

  SkyPass();

  /// Given `areas` of the viewport, it leaves the rest alone: even pixels that fail the depth test take a
  /// software rasteriser some time.
  void draw(const DrawContext& context, const Areas& areas = {});
  /// Runs a program that has sky.vert over one side of the horizon. That file explains the arguments.
  void cover(const DrawContext& context, const Program& program, const Vec2& horizon_side,
             Int2 cells = Int2(1), const Areas& areas = {});

 private:
  VertexArray layout_;  ///< It has no inputs.
  Buffer indices_;
};

}  // namespace vantage
