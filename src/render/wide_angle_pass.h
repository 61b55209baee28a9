#pragma once

#include "render/draw_context.h"

namespace vantage {

/// Gathers the faces of a cube round the eye, and resamples them into a wide-angle picture.
class WideAnglePass {
 public:
  /// The faces that any of the picture falls on.
  static std::vector<int> faces_in_view(const WideAngle& wide_angle);
  /// Pixels along a face's side that keep the picture about as sharp as its viewport allows.
  static int face_side(const WideAngle& wide_angle, const Viewport& viewport);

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
