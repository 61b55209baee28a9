// The one renderer behind the window, `vantage render` and `vantage bench`.
#pragma once

#include "gl/framebuffer.h"
#include "render/shape_pass.h"
#include "render/sky_pass.h"
#include "render/terrain_pass.h"

namespace vantage {

struct DrawCounts {
  std::int64_t patches = 0;
  std::int64_t triangles = 0;
};

/// Draws into framebuffers of its own, so that depth format, resolution and read-back are its to choose.
class Renderer {
 public:
  Renderer();

  DrawCounts draw(const Shot& shot, const GroundTextures& ground);
  /// Copies the last picture drawn to a framebuffer of the shot's image size (0 is the window's).
  void present(GLuint framebuffer) const;
  /// The last picture drawn, which must have been at full resolution.
  [[nodiscard]] Picture read_picture() const { return picture_->read_colour(); }

  /// The shot's window depths at the centres of an area's pixels, bottom row first. Where nothing is
  /// drawn they are 1, or 0 with reversed z. It draws the area anew, and leaves the picture as it is.
  Grid<float> read_depth(const Shot& shot, const GroundTextures& ground, const Viewport& area);

  /// While frozen, the patches last chosen are drawn from wherever the camera goes.
  void freeze_selection(bool frozen) { frozen_ = frozen; }

 private:
  Pass begin_pass(const Shot& shot, const Pipeline& pipeline, const GroundTextures& ground);
  void choose_patches(const Pass& pass);
  void draw_solids(const Pass& pass);
  void draw_water_depth(const Pass& pass);

  ShaderLibrary shaders_;
  Texture detail_noise_;
  TerrainPass terrain_;
  SkyPass sky_;
  ShapePass shapes_;

  std::optional<Framebuffer> picture_;
  std::optional<Framebuffer> multisampled_;
  std::optional<Framebuffer> depth_probe_;
  Int2 drawn_size_{0};  ///< The part of picture_ that is in use.

  std::vector<Patch> patches_;
  std::weak_ptr<const Terrain> patches_terrain_;
  bool frozen_ = false;
};

}  // namespace vantage
