#pragma once

#include "base/picture.h"
#include "gl/objects.h"

namespace vantage {

struct FramebufferFormat {
  Int2 size{1};
  GLenum depth = GL_DEPTH_COMPONENT24;  ///< Or GL_NONE.
  int samples = 0;                      ///< 0 is one sample, at the pixel's centre.

  bool operator==(const FramebufferFormat&) const = default;
};

/// An RGBA8 image to draw into, with a depth buffer.
class Framebuffer {
 public:
  /// Throws if the driver cannot make it.
  explicit Framebuffer(const FramebufferFormat& format);

  [[nodiscard]] const FramebufferFormat& format() const { return format_; }
  [[nodiscard]] GLuint name() const { return framebuffer_.name(); }

  /// Empty if it is multisampled.
  [[nodiscard]] const Texture& colour() const { return colour_; }

  /// Both readers require a single-sampled format.
  [[nodiscard]] Picture read_colour() const;
  /// Window depths, bottom row first. `corner` is the bottom left pixel.
  [[nodiscard]] Grid<float> read_depth(Int2 corner, Int2 size) const;

 private:
  FramebufferFormat format_;
  GlObject<GlKind::kFramebuffer> framebuffer_;
  Texture colour_;
  GlObject<GlKind::kRenderbuffer> multisampled_colour_;
  GlObject<GlKind::kRenderbuffer> depth_;
};

}  // namespace vantage
