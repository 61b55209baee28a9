// An OpenGL 3.3 core context, with or without a window. Making one makes it current and loads GL.
#pragma once

#include <memory>
#include <optional>

#include "gl/monitors.h"

namespace vantage {

class Window {
 public:
  enum class Visibility { kShown, kHidden };

  /// `size` is in screen coordinates, and gives way to the work area. Throws if there is no display or no
  /// OpenGL 3.3.
  Window(Int2 size, Visibility visibility);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;
  ~Window();

  [[nodiscard]] GLFWwindow* handle() const { return handle_; }
  /// In pixels; zero while minimised.
  [[nodiscard]] Int2 framebuffer_size() const;
  /// Pixels to a screen coordinate, the mouse's unit. Not 1 on macOS's and Wayland's HiDPI displays.
  [[nodiscard]] Vec2 pixels_per_point() const;
  /// How much larger than on an ordinary display the desktop wants things drawn, in pixels.
  [[nodiscard]] float content_scale() const;
  /// Of the monitor that the window is on, or 60 if that does not say.
  [[nodiscard]] int refresh_rate() const;
  /// Fills the monitor that the window is on, or goes back to the place and size that it had.
  void toggle_full_screen();

 private:
  GLFWwindow* handle_ = nullptr;
  std::optional<ScreenArea> windowed_;  ///< Set while it fills a monitor.
};

/// Surfaceless EGL, which needs no display; where there is none, a hidden window.
class OffscreenContext {
 public:
  OffscreenContext();
  OffscreenContext(const OffscreenContext&) = delete;
  OffscreenContext& operator=(const OffscreenContext&) = delete;
  ~OffscreenContext();

 private:
  void* egl_display_ = nullptr;
  std::unique_ptr<Window> hidden_window_;
};

}  // namespace vantage
