#pragma once

#include <array>
#include <vector>

#include "render/pass.h"

namespace vantage {

/// Flat-coloured triangles in world space. Colours are the screen's, with opacity.
struct Shapes {
  struct Vertex {
    Vec3 position;
    Vec4 colour;
  };
  std::vector<Vertex> triangles;

  /// Corners in order round it.
  void add_quad(const std::array<Vec3, 4>& corners, const Vec4& colour) {
    for (const int corner : {0, 1, 2, 0, 2, 3}) triangles.push_back({corners[corner], colour});
  }
};

class ShapePass {
 public:
  ShapePass();
  /// With whatever depth test, masks and blending are set.
  void draw(const Pass& pass, const Shapes& shapes);

 private:
  VertexArray layout_;
  Buffer vertices_;
};

}  // namespace vantage
