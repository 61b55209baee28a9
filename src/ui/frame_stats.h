#pragma once

#include <deque>

#include "stage/draw_list.h"

namespace vantage {

/// What the picture on screen took to draw.
struct FrameStats {
  DrawCounts counts;
  double lod_error = 1;    ///< Pixels.
  double resolution = 1;   ///< The share of the window's width and height that was really drawn.
  bool is_frozen = false;  ///< Its triangles were chosen for an earlier view.
  bool is_moving =
      false;  ///< It is one of a run of pictures. A lone one's time says little: it may compile shaders.
  std::deque<float> frame_ms;  ///< The times of recent frames in motion, oldest first.
};

}  // namespace vantage
