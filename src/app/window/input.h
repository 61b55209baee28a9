// GLFW's callbacks, gathered into what happened during one frame.
#pragma once

#include <deque>
#include <filesystem>
#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "ui/gui.h"

namespace vantage {

struct ButtonEvent {
  int button = 0;  ///< Left, right or middle: 0, 1, 2.
  bool pressed = false;
  double time = 0;  ///< Seconds.
  bool with_alt = false;
};

/// In notches of a wheel. A trackpad gives fractions of one.
struct Scroll {
  double wheel = 0;
  double sideways = 0;  ///< Positive when the fingers pull the picture to the right.
  double pinch = 0;     ///< The wheel with Ctrl or Cmd, which is also how Windows reports a pinch.
  bool operator==(const Scroll&) const = default;
};

struct KeyPress {
  int key = 0;                ///< The GLFW_KEY_ value of what it means, on the keyboard in use.
  bool with_control = false;  ///< Or with Cmd.
  bool with_shift = false;
};

struct FrameInput {
  Gui::Pointer pointer;               ///< At the end of the frame.
  Vec2 motion;                        ///< Screen coordinates moved before the button event, if there is one.
  std::optional<ButtonEvent> button;  ///< At most one a frame, so that each is seen where it happened.
  Scroll scroll;
  std::vector<KeyPress> presses;
  std::set<int> keys;  ///< By position. Held now, or tapped since the last frame.
  std::vector<std::filesystem::path> dropped;
};

/// Which input the panels have taken for themselves.
struct InputFocus {
  bool mouse_is_on_panel = false;
  bool is_typing = false;  ///< Or choosing from a menu.
  bool dialog_is_open = false;

  [[nodiscard]] bool has_keys() const { return is_typing || dialog_is_open; }
};

/// Make it before the Gui, which then passes each callback on to it.
class Input {
 public:
  /// With `counts_pings`, the Pause key does nothing but add to pings(). window_report.h says why.
  Input(const Window& window, bool counts_pings);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  /// Whether anything has happened that take() has not yet given out.
  [[nodiscard]] bool is_waiting() const { return stirred_ || !mouse_events_.empty(); }
  FrameInput take();
  [[nodiscard]] int pings() const { return pings_; }

  std::function<void()> on_refresh;  ///< Called when the desktop wants the window drawn again.

 private:
  struct MouseEvent {
    Vec2 position;
    std::optional<ButtonEvent> button;
    Scroll scroll;
  };
  static Input& of(GLFWwindow* window);
  void on_move(const Vec2& position);
  void on_button(const ButtonEvent& event, const Vec2& reported_position);
  void on_scroll(const Vec2& notches, bool with_control);
  void on_key(int key, int action, int modifiers);

  std::deque<MouseEvent> mouse_events_;
  Vec2 latest_position_;
  bool knows_position_ = false;  ///< The pointer has moved since it came into the window.
  std::optional<ButtonEvent> unplaced_press_;
  std::set<int> held_keys_;
  FrameInput next_;
  bool stirred_ = true;
  bool counts_pings_;
  int pings_ = 0;
};

}  // namespace vantage
