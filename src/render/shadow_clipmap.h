// The scatter's shadows round the eye, in a texture. It is a clipmap: each level has as many texels as the
// last, three times as large. Tanner et al., "The Clipmap: A Virtual Mipmap", SIGGRAPH 1998. A level wraps
// round, so as the eye moves, only the tiles that come into view are painted.
#pragma once

#include "gl/driver.h"
#include "gl/program.h"
#include "prepare/prepared_scatter.h"

namespace vantage {

class ShadowClipmap {
 public:
  /// Without a GPU the ground's pages hold its shadows, and this is only for what stands on it. So it is
  /// small.
  explicit ShadowClipmap(RenderPath path);

  /// Paints what this view needs and is not there yet.
  void update(Scatter& scatter, const Pipeline& pipeline);
  /// Those of shaders/shadows.glsl.
  void set_uniforms(const Program& program, const Vec3& eye) const;

 private:
  struct Slot {
    std::optional<Int2> tile;  ///< That it is for, counted from the world's origin.
    Vec3 centre;               ///< On the surface.
    double radius = 0;         ///< Of a ball that holds its ground.
    bool is_painted = false;
    bool is_clear = true;  ///< Its texels are all 0.
  };

  [[nodiscard]] double texel_of(int level) const;
  void allocate();
  void update_level(Scatter& scatter, const Pipeline& pipeline, int level);

  int side_;
  int levels_;
  double finest_texel_;
  std::vector<Grid<Slot>> slots_;
  Texture texture_;
  bool is_allocated_ = false;
  int scatter_revision_ = 0;
};

}  // namespace vantage
