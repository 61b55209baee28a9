#pragma once

#include <optional>

#include "base/picture.h"
#include "gl/objects.h"

namespace vantage {

struct FramebufferFormat {
  Int2 size{1};
  GLenum depth = GL_DEPTH_COMPONENT24;  ///< Or GL_NONE.
  int samples = 0;                      ///< 0 is one sample, at the pixel's centre.
  bool has_depth_texture = false;       ///< It needs one sample.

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

  [[nodiscard]] const Texture& depth() const { return depth_texture_; }

  /// Both readers require a single-sampled format.
  [[nodiscard]] Picture read_colour() const;
  /// Each pixel's four bytes as one float, the lowest in red. Bottom row first.
  [[nodiscard]] Grid<float> read_floats() const;

 private:
  FramebufferFormat format_;
  GlObject<GlKind::kFramebuffer> framebuffer_;
  Texture colour_;
  GlObject<GlKind::kRenderbuffer> multisampled_colour_;
  GlObject<GlKind::kRenderbuffer> depth_;
  Texture depth_texture_;
};

/// Binds it, after making it anew if it does not have this format.
void bind_with_format(std::optional<Framebuffer>& framebuffer, const FramebufferFormat& format);

}  // namespace vantage
