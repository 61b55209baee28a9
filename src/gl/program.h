#pragma once

#include <map>
#include <span>

#include "base/vectors.h"
#include "gl/objects.h"
#include "gl/shader_source.h"

namespace vantage {

/// Each texture that a program reads needs a unit of its own. Unit 0 is left for making textures.
enum class TextureUnit {
  kHeights = 1,
  kNormals,
  kLight,
  kDetailNoise,
  kOverlay,
  kSurroundings,
  kAtlas,
  kShore,
  kDepths,
  kSkyView,
  kSkyDome,
  kShadows,
  kPlants,
  kFracturedNoise,
  kSilhouettes
};

struct ShaderPair {
  std::string vertex;
  std::string fragment;
};

/// Changes how a program works, and not what it draws. Null for none.
using ShaderRewrite = ShaderPair (*)(const ShaderPair& shaders);

/// A linked vertex and fragment shader. The setters act on the program in use, and round doubles to floats.
///
/// OpenGL ignores a uniform that it does not know, and so would hide a misspelt name. Here such a name throws
/// std::logic_error. One that is declared, but is not used in this variant, is ignored.
class Program {
 public:
  /// `uniforms` are the names that may be set. Throws ShaderError.
  Program(const ShaderSource& vertex, const ShaderSource& fragment, const std::set<std::string>& uniforms,
          ShaderRewrite rewrite);

  void use() const { glUseProgram(program_.name()); }
  void set(const char* uniform, double value) const;
  void set(const char* uniform, const Vec2& value) const;
  void set(const char* uniform, const Vec3& value) const;
  void set(const char* uniform, const Vec4& value) const;
  void set(const char* uniform, const Mat4& value) const;
  void set_array(const char* uniform, std::span<const Vec3> values) const;
  /// Binds a texture to a unit and points a sampler at it.
  void set_texture(const char* uniform, TextureUnit unit, const Texture& texture,
                   GLenum target = GL_TEXTURE_2D) const;

 private:
  [[nodiscard]] GLint location(std::string_view uniform) const;

  GlObject<GlKind::kProgram> program_;
  std::string name_;
  std::map<std::string, GLint, std::less<>> locations_;
};

}  // namespace vantage
