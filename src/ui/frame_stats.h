#pragma once

#include <deque>

#include "stage/draw_list.h"

namespace vantage {

/// What the picture on screen took to draw.
struct FrameStats {
  DrawCounts counts;
  double lod_error = 1;        ///< Pixels.
  double resolution = 1;       ///< The share of the window's width and height that was really drawn.
  bool is_frozen = false;      ///< Its triangles were chosen for an earlier view.
  std::deque<float> frame_ms;  ///< Recent frames' times, oldest first.
};

}  // namespace vantage
