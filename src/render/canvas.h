#pragma once

#include <optional>

#include "gl/driver.h"
#include "gl/framebuffer.h"
#include "viewing/depth.h"
#include "viewing/pipeline.h"

namespace vantage {

GLenum storage_for(DepthFormat format);

/// A picture being drawn, with or without anti-aliasing. Its framebuffers are kept while they fit.
class Canvas {
 public:
  explicit Canvas(const Driver& driver)
      : samples_(std::min(driver.most_samples, 4)), clears_before_copy_(!driver.is_desktop_gl) {}

  /// Binds it for drawing. Only the part `used`, at the bottom left, need be drawn.
  void bind(Int2 size, Int2 used, DepthFormat depth_format, bool anti_aliased);
  [[nodiscard]] bool is_anti_aliased() const { return anti_aliased_; }
  /// Makes result() hold what has been drawn, and binds it for reading.
  void resolve() const;
  [[nodiscard]] const Framebuffer& result() const { return *plain_; }
  /// Stretches the used part over a place in a framebuffer, by default of the full size, and leaves that
  /// bound.
  void copy_to(GLuint framebuffer, const std::optional<Viewport>& place = {}) const;
  /// Gives back its memory, until it is next bound.
  void release();

 private:
  std::optional<Framebuffer> plain_;
  std::optional<Framebuffer> multisampled_;
  int samples_;
  bool clears_before_copy_;  ///< Chromium drops a copy to a canvas that has not been cleared.
  Int2 used_{0};
  bool anti_aliased_ = false;
};

}  // namespace vantage
