// Where a window is on the desktop. Lengths are screen coordinates, and y runs down.
#pragma once

#include "base/vectors.h"

struct GLFWmonitor;
struct GLFWwindow;

namespace vantage {

struct ScreenArea {
  Int2 corner{0};
  Int2 size{0};
  bool operator==(const ScreenArea&) const = default;
};

/// Whether a screen coordinate is several pixels on a dense display, as on macOS and Wayland. Elsewhere it is
/// one.
bool counts_in_points();

/// Without its frame.
ScreenArea area_of(GLFWwindow* window);
/// The one that holds the area's middle, or else the main one. Null if there is none.
GLFWmonitor* monitor_under(const ScreenArea& area);

/// A window that overflows the room is shrunk, keeping its shape, and centred. Any other is left alone.
ScreenArea fitted_into(const ScreenArea& room, const ScreenArea& window);
/// So that, with its frame, it is clear of the task bar.
void fit_to_work_area(GLFWwindow* window);

}  // namespace vantage
