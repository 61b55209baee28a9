// Where the panels go, and what room they leave for the views. It follows from sizes alone, so it is known
// before the picture is drawn. All of it needs a frame of Dear ImGui to have begun.
#pragma once

#include "stage/areas.h"

namespace vantage {

/// In screen coordinates, from the top left.
struct Rect {
  Vec2 corner;
  Vec2 size;

  [[nodiscard]] Vec2 end() const { return corner + size; }
};

struct PanelsInSight {
  bool pipeline = false;
  bool legend = false;
  double board_height = 0;
  double code_height = 0;          ///< What a lesson's code would like.
  std::optional<bool> wants_code;  ///< Empty shows it only if the views can spare the room.
};

struct PanelLayout {
  Rect controls;  ///< The most that each of these two may cover.
  Rect pipeline;
  Rect middle;  ///< What they and the status bar leave, or the whole screen if that would be too little.
  std::optional<Rect> views;  ///< The middle, less the legend.
  std::optional<Rect> board;  ///< These two go under the middle.
  std::optional<Rect> code;
};

/// The window, less a margin.
Rect whole_screen();
PanelLayout lay_out(const PanelsInSight& in_sight);
/// The same rectangle in the image's pixels.
Viewport viewport_of(const Rect& rect, Int2 image_size);

}  // namespace vantage
