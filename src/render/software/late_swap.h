#pragma once

#include <GLFW/glfw3.h>
#include <glad/gl.h>

#include <utility>

#include "gl/context.h"

namespace vantage {

/// Frame pipelining. Without a GPU, swapping buffers waits until the whole frame is rasterised, and the other
/// cores then wait while the next frame's triangles are chosen. So the swap can be put off until that frame
/// is ready to be drawn. The picture then lags the controls by up to one frame more, as it does in a GPU's
/// queue.
class LateSwap {
 public:
  explicit LateSwap(const Window& window) : window_(window) {}

  /// Ends a frame. Only one that is sure to be followed by another may be shown later.
  void end_frame(bool shows_later) {
    is_owed_ = true;
    shows_later ? glFlush() : catch_up();
  }
  /// Shows the last frame, if that was put off. Call it before drawing in the window again.
  void catch_up() {
    if (std::exchange(is_owed_, false)) glfwSwapBuffers(window_.handle());
  }

  [[nodiscard]] bool is_owed() const { return is_owed_; }

 private:
  const Window& window_;
  bool is_owed_ = false;
};

}  // namespace vantage
