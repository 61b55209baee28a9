#include "gl/driver.h"

#include <glad/gl.h>

#include <algorithm>

#include "base/page.h"
#include "base/text.h"
#include "base/vectors.h"

namespace vantage {
namespace {

int gl_integer(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

bool has_extension(std::string_view name) {
  const auto count = static_cast<GLuint>(gl_integer(GL_NUM_EXTENSIONS));
  for (GLuint each = 0; each < count; ++each) {
    if (name == reinterpret_cast<const char*>(glGetStringi(GL_EXTENSIONS, each))) return true;
  }
  return false;
}

}  // namespace

// A virtual machine puts its host's driver in its own name, as in "virgl (LLVMPIPE (LLVM 15.0.6, 256 bits))".
bool names_software_rasteriser(std::string_view renderer) {
  constexpr std::array kNames{"llvmpipe", "lavapipe", "softpipe", "swiftshader", "software", "basic render"};
  const std::string name = lower_case(std::string(renderer));
  return std::ranges::any_of(kNames, [&](const char* part) { return name.find(part) != std::string::npos; });
}

Driver query_driver() {
  const std::string renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  const int largest_texture = gl_integer(GL_MAX_TEXTURE_SIZE);
  Int2 largest_viewport;
  glGetIntegerv(GL_MAX_VIEWPORT_DIMS, &largest_viewport.x);
  return {.renderer = renderer,
          .is_software = names_software_rasteriser(renderer),
          .has_clip_control = GLAD_GL_ARB_clip_control != 0,
          .has_clip_distances = !kIsBrowser,
          .has_16_bit_textures = !kIsBrowser || has_extension("GL_EXT_texture_norm16"),
          .filters_floats = !kIsBrowser || has_extension("GL_OES_texture_float_linear"),
          .is_desktop_gl = !kIsBrowser,
          .most_anisotropy = GLAD_GL_EXT_texture_filter_anisotropic != 0
                                 ? gl_integer(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT)
                                 : 1.0,
          .largest_texture = largest_texture,
          .largest_image = std::min({largest_texture, gl_integer(GL_MAX_RENDERBUFFER_SIZE),
                                     largest_viewport.x, largest_viewport.y}),
          .largest_cube = gl_integer(GL_MAX_CUBE_MAP_TEXTURE_SIZE),
          .most_samples = gl_integer(GL_MAX_SAMPLES)};
}

}  // namespace vantage
