#pragma once

#include <array>
#include <set>
#include <vector>

#include "base/interval.h"
#include "gl/context.h"
#include "ui/fonts.h"
#include "ui/plain_fills.h"

namespace vantage {

inline constexpr Interval kPanelZooms{0.5, 4};

/// Owns Dear ImGui. The panels are made between begin_frame() and end_frame().
class Gui {
 public:
  /// Panels find their letters, and then their size, over their first frames.
  static constexpr int kLayoutFrames = 5;

  /// Without a window it takes no input, and draws into whichever framebuffer is bound.
  /// `zoom` is the panels' size, on top of the display's own scale.
  Gui(const Driver& driver, const Window* window, double zoom);
  Gui(const Gui&) = delete;
  Gui& operator=(const Gui&) = delete;
  ~Gui();

  /// The mouse as the panels should see it this frame, in screen coordinates.
  struct Pointer {
    Vec2 position{-1e6};
    std::array<bool, 3> held{};  ///< Left, right, middle.
  };
  /// `pressed_keys` are the GLFW keys that are held, or were tapped since the last frame.
  void begin_frame(Int2 image_size, const Pointer& pointer, const std::set<int>& pressed_keys = {});
  /// Draws the panels over the picture.
  void end_frame();

  /// Whether a panel has the mouse, and whether a field or a menu has the keyboard. Valid after
  /// begin_frame().
  static bool has_mouse();
  static bool has_keyboard();
  /// For letters that the last frame lacked. And from version 1.87, ImGui spreads fast typing over several
  /// frames.
  [[nodiscard]] bool needs_another_frame() const;
  /// About text that could not be shown properly.
  std::vector<std::string> take_notices() { return fonts_.take_notices(); }
  /// Makes the panels a step larger (1) or smaller (-1) from the next frame, or as they first were (0).
  void step_zoom(int step);
  void set_zoom(double zoom) { zoom_ = zoom; }
  /// Screen coordinates to a unit of layout, before the zoom.
  [[nodiscard]] double scale() const { return scale_; }

 private:
  void update_theme();

  const Window* window_;
  Fonts fonts_;
  PlainFills plain_fills_;
  float scale_ = 1;
  double first_zoom_;
  double zoom_;
  glm::vec2 themed_for_{0};       ///< The scale and the density that the theme and the fonts are for.
  std::vector<int> tapped_keys_;  ///< Let go already, but shown to the panels as held for this frame.
};

}  // namespace vantage
