#pragma once

#include "gl/shader_library.h"
#include "render/ground_textures.h"
#include "teaching/shot.h"

namespace vantage {

/// What each pass needs in order to draw its part of one viewport.
struct DrawContext {
  const Shot& shot;
  Pipeline pipeline;  ///< In the pixels really drawn.
  const GroundTextures& ground;
  const Texture& detail_noise;
  ShaderLibrary& shaders;
  bool is_observer =
      false;  ///< The pipeline is the observer's, and ground outside the camera's volume is greyed.
  std::optional<Mat4> warp;  ///< From the pipeline's clip space on to the observer's, where it is drawn.
  /// A user's own matrix, from the world to clip space. It places the vertices, and the pipeline is its
  /// stand-in.
  std::optional<Mat4> user_matrix;

  [[nodiscard]] const Vec3& eye() const { return pipeline.camera.origin; }
  /// A user's own vertex shader may put the ground where the CPU does not expect it.
  [[nodiscard]] bool may_move_ground() const {
    return shaders.is_edited("terrain.vert") || shaders.is_edited("heights.glsl");
  }
  /// The depth buffer's value where nothing is drawn.
  [[nodiscard]] double empty_depth() const {
    return pipeline.reversed_z != (pipeline.depth_range.from > pipeline.depth_range.to) ? 0 : 1;
  }
  /// The depth test that lets nearer things through.
  [[nodiscard]] GLenum nearer() const { return empty_depth() == 1 ? GL_LESS : GL_GREATER; }
};

}  // namespace vantage
