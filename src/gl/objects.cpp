#include "gl/objects.h"

#include <fmt/format.h>

#include <stdexcept>

namespace vantage {
namespace {

int live_objects = 0;

}  // namespace

GLuint create_gl_object(GlKind kind) {
  GLuint name = 0;
  switch (kind) {
    case GlKind::kBuffer: glGenBuffers(1, &name); break;
    case GlKind::kVertexArray: glGenVertexArrays(1, &name); break;
    case GlKind::kTexture: glGenTextures(1, &name); break;
    case GlKind::kFramebuffer: glGenFramebuffers(1, &name); break;
    case GlKind::kRenderbuffer: glGenRenderbuffers(1, &name); break;
    case GlKind::kQuery: glGenQueries(1, &name); break;
    case GlKind::kProgram: name = glCreateProgram(); break;
    case GlKind::kVertexShader: name = glCreateShader(GL_VERTEX_SHADER); break;
    case GlKind::kFragmentShader: name = glCreateShader(GL_FRAGMENT_SHADER); break;
  }
  ++live_objects;
  return name;
}

void delete_gl_object(GlKind kind, GLuint name) {
  switch (kind) {
    case GlKind::kBuffer: glDeleteBuffers(1, &name); break;
    case GlKind::kVertexArray: glDeleteVertexArrays(1, &name); break;
    case GlKind::kTexture: glDeleteTextures(1, &name); break;
    case GlKind::kFramebuffer: glDeleteFramebuffers(1, &name); break;
    case GlKind::kRenderbuffer: glDeleteRenderbuffers(1, &name); break;
    case GlKind::kQuery: glDeleteQueries(1, &name); break;
    case GlKind::kProgram: glDeleteProgram(name); break;
    case GlKind::kVertexShader:
    case GlKind::kFragmentShader: glDeleteShader(name); break;
  }
  --live_objects;
}

int live_gl_objects() { return live_objects; }

void forget_gl_errors() {
  constexpr int kKinds = 8;  // A context that is lost may report an error for ever.
  for (int kind = 0; kind < kKinds; ++kind) glGetError();
}

void check_gl(const char* activity) {
  const GLenum error = glGetError();
  if (error == GL_NO_ERROR) return;
  if (error == GL_OUT_OF_MEMORY) {
    throw std::runtime_error(
        fmt::format("the GL driver ran out of memory while {}; try a smaller map or --size", activity));
  }
  throw std::runtime_error(fmt::format("OpenGL error {:#06x} while {}", error, activity));
}

}  // namespace vantage
