// From the mouse, and the keys that are held, to what the user wants of the camera.
#pragma once

#include "app/window/input.h"
#include "ui/overlays/overlays.h"
#include "ui/requests.h"

namespace vantage {

struct ScreenScale {
  Vec2 pixels_per_point{1};  ///< Framebuffer pixels to a screen coordinate.
  double layout = 1;         ///< Screen coordinates to a unit of layout.
};

class Controls {
 public:
  /// What the user is pointing at.
  struct Screen {
    const Stage& stage;
    const Shot& shot;
    ScreenScale scale;
    InputFocus focus;
  };

  /// Gives what the camera should do, and changes nothing. A click, the wheel and a drag in the observer's
  /// view can add requests too. Input that began over a panel is the panel's.
  Intent interpret(const FrameInput& input, const Screen& screen, Requests& requests);

  /// The left-drag in progress, to draw.
  [[nodiscard]] const std::optional<Joystick>& joystick() const { return joystick_; }

 private:
  struct Drag {
    Vec2 origin;
    bool in_observer = false;
    bool looks = false;  ///< It turns the view, and does not drive.
    bool holds_handle = false;
    bool has_moved = false;
  };
  struct Click {
    Vec2 position;
    double time = -kInfinity;
    std::optional<Vec3> traced_before;
  };

  void read_drags(const FrameInput& input, const Screen& screen, Intent& intent, Requests& requests);
  void read_button(const FrameInput& input, const Screen& screen, Intent& intent, Requests& requests);
  void read_click(const Click& click, const Screen& screen, Intent& intent, Requests& requests);

  std::array<std::optional<Drag>, 3> drags_;  ///< By button.
  Click last_click_;
  bool is_wheeling_ = false;  ///< Nothing has been pressed since the wheel was last turned.
  std::optional<Joystick> joystick_;
};

}  // namespace vantage
