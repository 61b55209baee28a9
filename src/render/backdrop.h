#pragma once

#include "render/draw_context.h"

namespace vantage {

/// While it lives, what is drawn reaches only the pixels that nothing has covered, and leaves them empty.
class BackdropScope {
 public:
  explicit BackdropScope(const DrawContext& context) : context_(context) {
    glDepthRange(context.empty_depth(), context.empty_depth());
    glDepthFunc(GL_EQUAL);
    glDepthMask(GL_FALSE);
  }
  BackdropScope(const BackdropScope&) = delete;
  BackdropScope& operator=(const BackdropScope&) = delete;
  ~BackdropScope() {
    glDepthRange(context_.gl_depth_range().from, context_.gl_depth_range().to);
    glDepthFunc(context_.nearer());
    glDepthMask(GL_TRUE);
  }

 private:
  const DrawContext& context_;
};

}  // namespace vantage
