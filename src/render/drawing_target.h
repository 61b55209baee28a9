#pragma once

#include <glad/gl.h>

#include <array>
#include <vector>

#include "gl/driver.h"

namespace vantage {

/// For drawing into another framebuffer in the middle of a picture. It turns off the scissor test, culling
/// and clip planes. At its end it puts those back, with the framebuffer and the viewport. Blending is left
/// off.
class DrawingTargetScope {
 public:
  explicit DrawingTargetScope(const Driver& driver) {
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer_);
    glGetIntegerv(GL_VIEWPORT, viewport_.data());
    turn_off(GL_SCISSOR_TEST);
    turn_off(GL_CULL_FACE);
    for (int plane = 0; plane < 6 && driver.has_clip_distances; ++plane) turn_off(GL_CLIP_DISTANCE0 + plane);
    // This blending changes nothing. But with neither blending nor a depth buffer, llvmpipe compiles a shader
    // twice, which for a large one costs a fifth of a second.
    if (driver.is_software) glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ZERO);
  }
  DrawingTargetScope(const DrawingTargetScope&) = delete;
  DrawingTargetScope& operator=(const DrawingTargetScope&) = delete;
  ~DrawingTargetScope() {
    glDisable(GL_BLEND);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glViewport(viewport_[0], viewport_[1], viewport_[2], viewport_[3]);
    for (const GLenum feature : were_on_) glEnable(feature);
  }

 private:
  void turn_off(GLenum feature) {
    if (glIsEnabled(feature) == GL_TRUE) were_on_.push_back(feature);
    glDisable(feature);
  }

  GLint framebuffer_ = 0;
  std::array<GLint, 4> viewport_{};
  std::vector<GLenum> were_on_;
};

}  // namespace vantage
