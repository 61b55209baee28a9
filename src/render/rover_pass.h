#pragma once

#include "prepare/prepared_rover.h"
#include "render/draw_context.h"

namespace vantage {

/// It goes after the ground and the grass, which its shadow darkens.
class RoverPass {
 public:
  void draw(const DrawContext& context, const PreparedRover& rover);

 private:
  VertexArray body_layout_, shadow_layout_;
  Buffer body_, shadow_;
};

}  // namespace vantage
