#include "gl/program.h"

#include <fmt/format.h>

#include <array>

namespace vantage {
namespace {

using Log = std::array<char, 4096>;

template <GlKind Kind>
GlObject<Kind> compile(const std::string& glsl, const ShaderSource& source) {
  GlObject<Kind> shader;
  const char* text = glsl.c_str();
  glShaderSource(shader.name(), 1, &text, nullptr);
  glCompileShader(shader.name());
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
  if (compiled == GL_FALSE) {
    Log log{};
    glGetShaderInfoLog(shader.name(), static_cast<GLsizei>(log.size()), nullptr, log.data());
    throw ShaderError(source.with_file_names(log.data()));
  }
  return shader;
}

}  // namespace

Program::Program(const ShaderSource& vertex, const ShaderSource& fragment,
                 const std::set<std::string>& uniforms, ShaderRewrite rewrite)
    : name_(vertex.name() + " and " + fragment.name()) {
  ShaderPair glsl{vertex.text(), fragment.text()};
  if (rewrite != nullptr) glsl = rewrite(glsl);
  const auto vertex_shader = compile<GlKind::kVertexShader>(glsl.vertex, vertex);
  const auto fragment_shader = compile<GlKind::kFragmentShader>(glsl.fragment, fragment);
  glAttachShader(program_.name(), vertex_shader.name());
  glAttachShader(program_.name(), fragment_shader.name());
  glLinkProgram(program_.name());
  // Only then can the driver free what it parsed.
  for (const GLuint shader : {vertex_shader.name(), fragment_shader.name()})
    glDetachShader(program_.name(), shader);
  GLint linked = GL_FALSE;
  glGetProgramiv(program_.name(), GL_LINK_STATUS, &linked);
  if (linked == GL_FALSE) {
    Log log{};
    glGetProgramInfoLog(program_.name(), static_cast<GLsizei>(log.size()), nullptr, log.data());
    throw ShaderError(name_ + " do not link: " + log.data());
  }
  for (const std::string& uniform : uniforms)
    locations_[uniform] = glGetUniformLocation(program_.name(), uniform.c_str());
}

GLint Program::location(std::string_view uniform) const {
  const auto found = locations_.find(uniform);
  if (found == locations_.end())
    throw std::logic_error(fmt::format("{} declare no uniform named {}", name_, uniform));
  return found->second;
}

void Program::set(const char* uniform, double value) const {
  glUniform1f(location(uniform), static_cast<float>(value));
}

void Program::set(const char* uniform, const Vec2& value) const {
  const glm::vec2 floats = value;
  glUniform2fv(location(uniform), 1, &floats.x);
}

void Program::set(const char* uniform, const Vec3& value) const {
  const glm::vec3 floats = value;
  glUniform3fv(location(uniform), 1, &floats.x);
}

void Program::set(const char* uniform, const Vec4& value) const {
  const glm::vec4 floats = value;
  glUniform4fv(location(uniform), 1, &floats.x);
}

void Program::set(const char* uniform, const Mat4& value) const {
  const glm::mat4 floats = value;
  glUniformMatrix4fv(location(uniform), 1, GL_FALSE, &floats[0].x);
}

void Program::set_array(const char* uniform, std::span<const Vec3> values) const {
  const std::vector<glm::vec3> floats(values.begin(), values.end());
  glUniform3fv(location(uniform), static_cast<GLsizei>(floats.size()), &floats.front().x);
}

void Program::set_texture(const char* uniform, TextureUnit unit, const Texture& texture,
                          GLenum target) const {
  glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
  glBindTexture(target, texture.name());
  glActiveTexture(GL_TEXTURE0);
  glUniform1i(location(uniform), static_cast<GLint>(unit));
}

}  // namespace vantage
