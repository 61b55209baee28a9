#include "gl/framebuffer.h"

#include <cassert>

#include <fmt/format.h>

#include <stdexcept>

namespace vantage {

Framebuffer::Framebuffer(const FramebufferFormat& format) : format_(format) {
  const Int2 size = format.size;
  const auto attach_renderbuffer = [&](GLuint renderbuffer, GLenum storage, GLenum attachment) {
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, format.samples, storage, size.x, size.y);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
  };
  glBindFramebuffer(GL_FRAMEBUFFER, name());
  if (format.samples > 0) {
    attach_renderbuffer(multisampled_colour_.name(), GL_RGBA8, GL_COLOR_ATTACHMENT0);
  } else {
    glBindTexture(GL_TEXTURE_2D, colour_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.x, size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, colour_.name(), 0);
  }
  if (format.has_depth_texture) {
    const GLenum type = format.depth == GL_DEPTH_COMPONENT32F ? GL_FLOAT : GL_UNSIGNED_INT;
    glBindTexture(GL_TEXTURE_2D, depth_texture_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format.depth), size.x, size.y, 0, GL_DEPTH_COMPONENT,
                 type, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depth_texture_.name(), 0);
  } else if (format.depth != GL_NONE) {
    attach_renderbuffer(depth_.name(), format.depth, GL_DEPTH_ATTACHMENT);
  }
  glBindTexture(GL_TEXTURE_2D, 0);  // WebGL refuses to draw into a texture that a sampler could read.
  check_gl("making a framebuffer");
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
    throw std::runtime_error(
        fmt::format("the GL driver cannot draw a {}x{} image; try a smaller --size", size.x, size.y));
  }
}

// RGBA is the one format that every driver reads. It goes a band at a time, so the picture is not held twice.
Picture Framebuffer::read_colour() const {
  constexpr int kPixelsAtOnce = 1 << 22;
  assert(format_.samples == 0);
  Picture picture(format_.size);
  Grid<glm::vec<4, std::uint8_t>> band(
      {picture.width(), std::clamp(kPixelsAtOnce / picture.width(), 1, picture.height())});
  glBindFramebuffer(GL_READ_FRAMEBUFFER, name());
  for (int first = 0; first < picture.height(); first += band.height()) {
    const int rows = std::min(band.height(), picture.height() - first);
    glReadPixels(0, first, picture.width(), rows, GL_RGBA, GL_UNSIGNED_BYTE, band.cells().data());
    for (int row = 0; row < rows; ++row)  // GL's first row is the bottom one.
      std::copy_n(&band(0, row), picture.width(), &picture(0, picture.height() - 1 - first - row));
  }
  check_gl("reading the picture back");
  return picture;
}

Grid<float> Framebuffer::read_floats() const {
  assert(format_.samples == 0);
  Grid<float> floats(format_.size);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, name());
  glReadPixels(0, 0, floats.width(), floats.height(), GL_RGBA, GL_UNSIGNED_BYTE, floats.cells().data());
  check_gl("reading the depth buffer back");
  return floats;
}

void bind_with_format(std::optional<Framebuffer>& framebuffer, const FramebufferFormat& format) {
  if (!framebuffer || framebuffer->format() != format) framebuffer.emplace(format);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer->name());
}

}  // namespace vantage
