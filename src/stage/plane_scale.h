#pragma once

#include "stage/draw_list.h"

namespace vantage {

/// How the Near or the Far slider's length is spent. Most of it goes to the distances at which there is
/// ground, so that the cut can be walked across it. The two ends run on, logarithmically, to what is seldom
/// wanted.
class PlaneScale {
 public:
  PlaneScale(CutPlane plane, const View& view, const Surface& surface);

  /// Metres, to three figures, at a share of the way along the slider.
  [[nodiscard]] double distance_at(double share) const;
  [[nodiscard]] double share_at(double distance) const;

 private:
  /// Over one stretch, the share is linear in distance to this power.
  struct Stretch {
    Interval shares;
    Interval distances;
    double power = 1;
  };
  std::array<Stretch, 3> stretches_;
};

}  // namespace vantage
