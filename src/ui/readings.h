#pragma once

#include <span>

#include "ui/frame_stats.h"
#include "ui/overlays/overlays.h"
#include "ui/panel_layout.h"
#include "ui/requests.h"

namespace vantage {

/// What there is to show in one frame, all read-only. Only the two classes that lay panels out see the whole
/// of it, and they hand each panel the parts that it needs.
struct Readings {
  const Stage& stage;
  const Shot& shot;  ///< The picture on screen.
  const TourEditor& tour;
  const FrameStats& stats;
  const Course& course;
  std::optional<LessonPlace> lesson;
  double warp_rate = 0;
  std::optional<Joystick> joystick;
  std::optional<double> gpu_depth;  ///< At the traced point's pixel, while the Trace tab shows.
  bool has_clip_control = false;
  bool can_undo = false;
  bool can_redo = false;
  std::span<const std::string> layers;  ///< That the map's file offers.
  const Replay* replay = nullptr;
};

}  // namespace vantage
