#pragma once

#include "render/draw_context.h"

namespace vantage {

/// Gathers the faces of a cube round the eye, and resamples them into a wide-angle picture.
class WideAnglePass {
 public:
  /// Takes a face from the framebuffer that is bound for reading.
  void keep_face(int face, int side);
  void draw(const DrawContext& context, const WideAngle& wide_angle);
  /// Gives back the cube's memory, which can be 100 MB. The next `keep_face` takes it again.
  void release_cube();

 private:
  void draw_mesh(const std::shared_ptr<const PlaneWarp>& warp);

  Texture cube_;
  int side_ = 0;
  VertexArray no_vertices_;
  std::shared_ptr<const PlaneWarp> meshed_;
  VertexArray mesh_layout_;
  Buffer mesh_;
  int mesh_vertices_ = 0;
};

}  // namespace vantage
