// From mouse and keys to what the user wants.
#pragma once

#include "app/window/input.h"

namespace vantage {

struct ScreenScale {
  Vec2 pixels_per_point{1};  ///< Framebuffer pixels to a screen coordinate.
  double layout = 1;         ///< Screen coordinates to a unit of layout.
};

class Controls {
 public:
  /// Carries out shortcuts on the workbench, and returns what the camera should do. Input that began
  /// over a panel is the panel's.
  Intent interpret(const FrameInput& input, const ScreenScale& scale, Workbench& bench);

  [[nodiscard]] bool wants_to_quit() const { return wants_to_quit_; }

 private:
  struct Drag {
    Vec2 origin;
    bool in_observer = false;
    bool has_moved = false;
  };
  struct Click {
    Vec2 position;
    double time = -kInfinity;
    std::optional<Vec3> traced_before;
  };

  void apply_drags(const FrameInput& input, const ScreenScale& scale, Workbench& bench, Intent& intent);
  void apply_button(const FrameInput& input, const ScreenScale& scale, Workbench& bench, Intent& intent);
  void apply_click(const Click& click, const ScreenScale& scale, Workbench& bench, Intent& intent);
  void apply_shortcut(const KeyPress& press, Workbench& bench);

  std::array<std::optional<Drag>, 3> drags_;  ///< By button.
  Click last_click_;
  bool wants_to_quit_ = false;
};

}  // namespace vantage
