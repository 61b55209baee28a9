#pragma once

#include "render/draw_context.h"

namespace vantage {

class ShapePass {
 public:
  ShapePass();

  /// Into the depth buffer too. If the pass is warped, they are cut to the camera's view volume.
  void draw_solids(const Pass& pass, const std::vector<Shapes::Quad>& quads);
  /// Glass, then lines and marks over everything.
  void draw_overlay(const Pass& pass, const Shapes& shapes);

  struct Vertex {
    glm::vec4 clip;
    glm::vec4 colour;
  };

 private:
  void draw(const Pass& pass, const std::vector<Vertex>& triangles);

  VertexArray layout_;
  Buffer vertices_;
};

}  // namespace vantage
