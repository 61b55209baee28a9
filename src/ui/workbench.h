#pragma once

#include <deque>
#include <string>

#include "render/renderer.h"

namespace vantage {

/// A left-drag in progress, in screen coordinates.
struct Joystick {
  Vec2 origin;
  Vec2 stick;
  double radius = 1;  ///< Of full deflection.
};

/// A line or two that is shown over the view for a while, or until dismissed if it is an error.
struct Message {
  std::string text;
  bool is_error = false;
  double seconds_left = 4;
};

struct Loading {
  std::string caption;
  double fraction = 0;
};

/// Everything that the panels show and edit.
struct Workbench {
  Stage stage;
  View view;  ///< As last drawn.

  DrawCounts counts;
  std::deque<float> frame_ms;  ///< Recent frames' times, oldest first.
  double resolution = 1;       ///< Of the picture on screen.
  double lod_error = 1;        ///< In effect in it.

  bool freeze_selection = false;
  bool show_panels = true;
  bool show_pipeline = false;
  bool show_help = false;
  bool show_hint = true;
  std::optional<Joystick> joystick;
  std::optional<Message> message;
  std::optional<Loading> loading;

  bool wants_screenshot = false;
};

}  // namespace vantage
