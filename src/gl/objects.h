// Move-only owners of GL objects. They create and delete. But for filling buffers, every other GL call stays
// in plain sight.
#pragma once

#include <glad/gl.h>

#include <utility>

#include "base/page.h"

namespace vantage {

enum class GlKind {
  kBuffer,
  kVertexArray,
  kTexture,
  kFramebuffer,
  kRenderbuffer,
  kQuery,
  kProgram,
  kVertexShader,
  kFragmentShader
};

GLuint create_gl_object(GlKind kind);
void delete_gl_object(GlKind kind, GLuint name);
/// How many objects are owned now. It must not grow while the program runs.
int live_gl_objects();

/// The GL context must be current when one is made and when it is destroyed.
template <GlKind Kind>
class GlObject {
 public:
  GlObject() : name_(create_gl_object(Kind)) {}
  GlObject(GlObject&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
  GlObject& operator=(GlObject&& other) noexcept {
    std::swap(name_, other.name_);
    return *this;
  }
  ~GlObject() {
    if (name_ != 0) delete_gl_object(Kind, name_);
  }

  [[nodiscard]] GLuint name() const { return name_; }

 private:
  GLuint name_;
};

using Buffer = GlObject<GlKind::kBuffer>;
using VertexArray = GlObject<GlKind::kVertexArray>;
using Query = GlObject<GlKind::kQuery>;
using Texture = GlObject<GlKind::kTexture>;

/// GL takes an offset into the bound buffer in a pointer's place.
inline const void* buffer_offset(std::size_t bytes) {
  return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

/// Binds a buffer, and replaces all that it holds. A draw call that is still reading the old contents keeps
/// them.
template <class Range>
void fill_buffer(GLenum target, const Buffer& buffer, const Range& values, GLenum usage) {
  glBindBuffer(target, buffer.name());
  glBufferData(target, static_cast<GLsizeiptr>(values.size() * sizeof(values[0])), values.data(), usage);
}

enum class InputRate { kEachVertex, kEachInstance };
/// Feeds an input of the bound vertex array from the bound GL_ARRAY_BUFFER. `stride` and `offset` are bytes.
inline void set_float_input(GLuint location, int floats, std::size_t stride, std::size_t offset,
                            InputRate rate = InputRate::kEachVertex) {
  glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, static_cast<GLsizei>(stride),
                        buffer_offset(offset));
  glVertexAttribDivisor(location, rate == InputRate::kEachInstance ? 1 : 0);
  glEnableVertexAttribArray(location);
}

/// Throws if GL has recorded an error. `activity` completes "while ...".
void check_gl(const char* activity);
/// The same, in what each frame does. A browser does not check there: it draws in another process, and to ask
/// would wait for that. Its console shows any error.
inline void check_frame_gl(const char* activity) {
  if (!kIsBrowser) check_gl(activity);
}
/// For going on after one. A driver may have recorded one of each kind.
void forget_gl_errors();

}  // namespace vantage
