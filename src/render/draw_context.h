#pragma once

#include "gl/driver.h"
#include "gl/shader_library.h"
#include "render/ground_textures.h"
#include "render/noise_textures.h"
#include "render/shadow_clipmap.h"
#include "render/sky_dome.h"
#include "stage/draw_list.h"

namespace vantage {

/// What each pass needs in order to draw its part of one view.
struct DrawContext {
  const Scenery& scenery;
  const RenderView& view;
  const GroundTextures& ground;
  const NoiseTextures& noise;
  const SkyDome& sky;
  ShaderLibrary& shaders;
  const Driver& driver;
  RenderPath path;
  const ShadowClipmap& shadows;
  Scatter* scatter = nullptr;  ///< Set if the view shows scatter, and so has its shadows.
  bool is_anti_aliased = false;

  /// The same, for another view.
  [[nodiscard]] DrawContext through(const RenderView& other) const {
    return {scenery, other, ground, noise, sky, shaders, driver, path, shadows};
  }

  [[nodiscard]] const Pipeline& pipeline() const { return view.pipeline(); }
  [[nodiscard]] const Vec3& eye() const { return view.eye(); }
  /// The pipeline whose viewport and depth range are in force.
  [[nodiscard]] const Pipeline& window() const { return view.warp ? view.warp->observer : pipeline(); }
  /// Whether the depth range is back to front, and the driver takes none such. Then its ends are swapped, and
  /// clip z is turned round to make up for that.
  [[nodiscard]] bool swaps_depth_range() const {
    return !driver.is_desktop_gl && window().depth_range.from > window().depth_range.to;
  }
  /// Nearly always the identity.
  [[nodiscard]] Mat4 gl_from_clip() const {
    return swaps_depth_range() ? translation({0, 0, window().reversed_z ? 1 : 0}) * scaling({1, 1, -1})
                               : Mat4(1);
  }
  /// For a shader that starts from a world_offset.
  [[nodiscard]] Mat4 clip_from_offset() const {
    return gl_from_clip() * pipeline().clip_from_eye * view_rotation(pipeline().camera);
  }
  [[nodiscard]] DepthRange gl_depth_range() const {
    const DepthRange& range = window().depth_range;
    return swaps_depth_range() ? DepthRange{range.to, range.from} : range;
  }
  /// The depth buffer's value where nothing is drawn.
  [[nodiscard]] double empty_depth() const { return vantage::empty_depth(window()); }
  /// The depth test that lets nearer things through.
  [[nodiscard]] GLenum nearer() const { return empty_depth() == 1 ? GL_LESS : GL_GREATER; }
};

}  // namespace vantage
