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
  if (format.depth != GL_NONE) attach_renderbuffer(depth_.name(), format.depth, GL_DEPTH_ATTACHMENT);
  check_gl("making a framebuffer");
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
    throw std::runtime_error(
        fmt::format("the GL driver cannot draw a {}x{} image; try a smaller --size", size.x, size.y));
  }
}

Picture Framebuffer::read_colour() const {
  assert(format_.samples == 0);
  Picture picture(format_.size);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, name());
  glReadPixels(0, 0, picture.width(), picture.height(), GL_RGB, GL_UNSIGNED_BYTE, picture.cells().data());
  check_gl("reading the picture back");
  picture.mirror(false, true);  // GL's first row is the bottom one.
  return picture;
}

Grid<float> Framebuffer::read_depth(Int2 corner, Int2 size) const {
  assert(format_.samples == 0);
  Grid<float> depths(size);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, name());
  glReadPixels(corner.x, corner.y, size.x, size.y, GL_DEPTH_COMPONENT, GL_FLOAT, depths.cells().data());
  check_gl("reading the depth buffer back");
  return depths;
}

}  // namespace vantage
