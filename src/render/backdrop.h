#pragma once

#include "render/draw_context.h"

namespace vantage {

/// While it lives, what is drawn reaches only the pixels that nothing has covered, and leaves them empty.
class BackdropScope {
 public:
  explicit BackdropScope(const DrawContext& context) : context_(context) {
    const double empty = context.warp ? 1 : context.empty_depth();
    glDepthRange(empty, empty);
    glDepthFunc(GL_EQUAL);
    glDepthMask(GL_FALSE);
  }
  BackdropScope(const BackdropScope&) = delete;
  BackdropScope& operator=(const BackdropScope&) = delete;
  ~BackdropScope() {
    const DepthRange range = context_.warp ? DepthRange{} : context_.pipeline.depth_range;
    glDepthRange(range.from, range.to);
    glDepthFunc(context_.warp ? GL_LESS : context_.nearer());
    glDepthMask(GL_TRUE);
  }

 private:
  const DrawContext& context_;
};

}  // namespace vantage
