#pragma once

#include "prepare/prepared_route.h"
#include "render/draw_context.h"

namespace vantage {

class ShapePass {
 public:
  ShapePass();

  /// Into the depth buffer too. If the context has a warp, they are cut to the camera's view volume.
  void draw_solids(const DrawContext& context, const std::vector<Shapes::Quad>& quads);
  /// The route and glass, then lines and marks over everything.
  void draw_overlay(const DrawContext& context, const Shapes& shapes, std::vector<ClipVertex> route);

 private:
  void draw(const DrawContext& context, const std::vector<ClipVertex>& triangles);

  VertexArray layout_;
  Buffer vertices_;
};

}  // namespace vantage
