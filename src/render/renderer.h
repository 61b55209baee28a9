// The one renderer behind the window, `vantage render` and `vantage bench`.
#pragma once

#include "render/canvas.h"
#include "render/depth_probe.h"
#include "render/distant_land_pass.h"
#include "render/rover_pass.h"
#include "render/scatter_pass.h"
#include "render/shape_pass.h"
#include "render/sky_pass.h"
#include "render/software/software_path.h"
#include "render/terrain_pass.h"
#include "render/wide_angle_pass.h"

namespace vantage {

/// Draws into framebuffers of its own, so that depth format, resolution and read-back are its to choose.
class Renderer {
 public:
  Renderer(const Driver& driver, RenderPath wanted);

  /// Never auto.
  [[nodiscard]] RenderPath path() const { return software_ ? RenderPath::kSoftware : RenderPath::kGpu; }

  /// Optional, while the ground is still being baked. It gets the first picture's largest shaders compiled.
  void warm_up(const DrawList& list, const GroundTextures& ground);

  struct ReadyFrame {
    PreparedFrame prepared;
    std::vector<std::shared_ptr<const PagedGround>> pages;  ///< For each of its views. Most are null.
  };
  /// Makes no GL call, so the last frame can still be rasterised meanwhile.
  [[nodiscard]] ReadyFrame prepare(const DrawList& list, const GroundTextures& ground);

  /// Optional, between preparing and submitting. It starts the drawing that does not touch the picture, so a
  /// software rasteriser has work while the last picture is shown.
  void start_ahead(const ReadyFrame& frame, const GroundTextures& ground);

  /// A picture that is kept can be read, and presented again and again. Drawing in the window saves that
  /// copy.
  enum class Target { kKept, kWindow };
  /// The window has one sample to a pixel, and 24 bits of depth.
  static bool can_draw_in_window(const DrawList& list);
  /// `covered` are areas that the caller will paint over. They may be left blank.
  DrawCounts submit(const ReadyFrame& frame, const GroundTextures& ground, Target target = Target::kKept,
                    std::span<const Viewport> covered = {});
  DrawCounts draw(const DrawList& list, const GroundTextures& ground) {
    return submit(prepare(list, ground), ground);
  }

  /// Copies the last picture kept to a framebuffer (0 is the window's), at its own size or into a place.
  void present(GLuint framebuffer, const std::optional<Viewport>& place = {}) const {
    picture_.copy_to(framebuffer, place);
  }
  /// The last picture kept, which must have been at full resolution.
  [[nodiscard]] Picture read_picture() const { return picture_.result().read_colour(); }

  /// The window depths of the list's first view at the centres of an area's pixels, bottom row first. Where
  /// nothing is drawn they are 1, or 0 with reversed z. It draws the area anew, and leaves the picture as it
  /// is.
  Grid<float> read_depth(const DrawList& list, const GroundTextures& ground, const Viewport& area);

  ShaderLibrary& shaders() { return shaders_; }

 private:
  [[nodiscard]] RendererTraits traits() const;
  DrawContext make_context(const Scenery& scenery, const RenderView& view, const GroundTextures& ground,
                           Scatter* scatter = nullptr);
  void draw_view(const DrawContext& context, const PreparedView& prepared, const PagedGround* pages,
                 std::optional<bool> is_empty, std::span<const Viewport> covered, DrawCounts& counts);
  void draw_solid_things(const DrawContext& context, const PreparedView& prepared, const PagedGround* pages,
                         DrawCounts& counts);
  Grid<float> draw_depth(const DrawContext& context, Int2 size, const Viewport& area);

  Driver driver_;
  std::unique_ptr<SoftwarePath> software_;  ///< Null on the GPU path.
  ShaderLibrary shaders_;
  FramePreparer preparer_;

  NoiseTextures noise_;
  SkyDome sky_dome_;
  ShadowClipmap shadows_;
  Query samples_drawn_;
  TerrainPass terrain_;
  ScatterPass scatter_;
  RoverPass rover_;
  SkyPass sky_;
  DistantLandPass distant_land_;
  ShapePass shapes_;
  WideAnglePass wide_angle_;

  Canvas picture_;
  Canvas cube_face_;
  DepthProbe depth_probe_;
};

}  // namespace vantage
