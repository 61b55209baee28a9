// The one renderer behind the window, `vantage render` and `vantage bench`.
#pragma once

#include "render/canvas.h"
#include "render/scatter_pass.h"
#include "render/shape_pass.h"
#include "render/sky_pass.h"
#include "render/terrain_pass.h"
#include "render/wide_angle_pass.h"

namespace vantage {

struct DrawCounts {
  std::int64_t triangles = 0;
  int pages_shaded = 0;                      ///< Those that were not in the cache.
  std::array<bool, 2> are_compared_empty{};  ///< For each picture of a Comparison: no ground reached a pixel.
};

/// Draws into framebuffers of its own, so that depth format, resolution and read-back are its to choose.
class Renderer {
 public:
  Renderer(const Driver& driver, RenderPath wanted);

  /// Never auto.
  [[nodiscard]] RenderPath path() const { return path_; }

  /// A picture that is kept can be read, and presented again and again. Drawing in the window saves that
  /// copy.
  enum class Target { kKept, kWindow };
  /// The window has one sample to a pixel, and 24 bits of depth.
  static bool can_draw_in_window(const Shot& shot);

  using Hook = std::function<void()>;
  /// In the chase view, that view and its props take the place of the camera's.
  /// `before_drawing` is called once, as late as can be: until then the target is untouched.
  DrawCounts draw(Shot shot, const GroundTextures& ground, Target target = Target::kKept,
                  const Hook& before_drawing = {});
  /// Copies the last picture kept to a framebuffer (0 is the window's), at its own size or into a place.
  void present(GLuint framebuffer, const std::optional<Viewport>& place = {}) const {
    picture_.copy_to(framebuffer, place);
  }
  /// The last picture kept, which must have been at full resolution.
  [[nodiscard]] Picture read_picture() const { return picture_.result().read_colour(); }

  /// The camera's window depths at the centres of an area's pixels, bottom row first. Where nothing is
  /// drawn they are 1, or 0 with reversed z. It draws the area anew, and leaves the picture as it is.
  Grid<float> read_depth(const Shot& shot, const GroundTextures& ground, const Viewport& area);

  /// The same for the one pixel that holds a world point. Empty if the point is out of view.
  std::optional<double> read_depth_at(const Shot& shot, const GroundTextures& ground, const Vec3& point);

  /// While frozen, the mesh last chosen for the camera is drawn from wherever it goes.
  void freeze_selection(bool frozen) { frozen_ = frozen; }
  ShaderLibrary& shaders() { return shaders_; }

 private:
  DrawContext make_context(const Shot& shot, const GroundTextures& ground, const Pipeline& pipeline);
  MeshPlan camera_plan(const DrawContext& context);
  /// It empties the depth buffer, and calls `draw_first`, before it draws the ground.
  DrawnGround draw_ground(const DrawContext& context, const MeshPlan& plan, bool show_underside,
                          const Hook& before_drawing = {}, const Hook& draw_first = {});
  void draw_camera_view(const DrawContext& context, const Hook& before_drawing = {});
  void draw_cube(const Shot& shot, const GroundTextures& ground, const WideAngle& wide_angle,
                 const Viewport& viewport);
  void draw_observer(const Shot& shot, const GroundTextures& ground, const Observer& observer,
                     const Pipeline& pipeline);
  /// False if no ground reached a pixel.
  bool draw_with_given(const DrawContext& context);
  Grid<float> draw_depth(const DrawContext& context, Int2 size, const Viewport& area);

  RenderPath path_;
  ShaderLibrary shaders_;
  Texture detail_noise_;
  Query samples_drawn_;
  TerrainPass terrain_;
  ScatterPass scatter_;
  SkyPass sky_;
  ShapePass shapes_;
  WideAnglePass wide_angle_;

  Canvas picture_;
  Canvas cube_face_;
  Canvas depth_probe_;

  MeshPlan plan_;  ///< The camera's latest.
  std::weak_ptr<const Terrain> plan_terrain_;
  bool frozen_ = false;
  DrawCounts counts_;
};

}  // namespace vantage
