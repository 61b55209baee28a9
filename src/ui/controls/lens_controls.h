#pragma once

#include "teaching/shot.h"
#include "ui/requests.h"

namespace vantage {

/// FOV, near and far.
class LensControls {
 public:
  /// Gives the plane whose slider is being held.
  std::optional<CutPlane> draw(const Stage& stage, const View& view, Requests& requests);
  /// If near or far cuts the map.
  void draw_warning(const View& view, Requests& requests) const;

 private:
  /// It waits for the view to rest, so that the sliders' scales hold still in a drive and in a drag.
  void measure_ground(const View& view, const Surface& surface);

  std::optional<Interval> ground_;  ///< In sight, when it was last measured.
  View last_view_;
  bool is_measured_ = false;  ///< For that view.
};

}  // namespace vantage
