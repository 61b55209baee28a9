#pragma once

#include "gl/objects.h"
#include "gl/shader_source.h"
#include "viewing/math.h"

namespace vantage {

/// Each texture that a program reads needs a unit of its own.
enum class TextureUnit { kHeights, kNormals, kLight, kDetailNoise, kOverlay, kSurroundings };

/// A linked vertex and fragment shader. The setters act on the program in use, round doubles to
/// floats, and ignore a uniform that the shaders do not use.
class Program {
 public:
  /// Throws ShaderError.
  Program(const ShaderSource& vertex, const ShaderSource& fragment);

  void use() const { glUseProgram(program_.name()); }
  void set(const char* uniform, double value) const;
  void set(const char* uniform, const Vec2& value) const;
  void set(const char* uniform, const Vec3& value) const;
  void set(const char* uniform, const Vec4& value) const;
  void set(const char* uniform, const Mat4& value) const;
  /// Binds a texture to a unit and points a sampler at it.
  void set_texture(const char* uniform, TextureUnit unit, const Texture& texture,
                   GLenum target = GL_TEXTURE_2D) const;

 private:
  [[nodiscard]] GLint location(const char* uniform) const {
    return glGetUniformLocation(program_.name(), uniform);
  }

  GlObject<GlKind::kProgram> program_;
};

}  // namespace vantage
