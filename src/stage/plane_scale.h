#pragma once

#include "stage/draw_list.h"

namespace vantage {

/// About the nearest and the furthest ground that the view would show with no planes, in metres along the
/// gaze. If it shows none, the span of the whole map. It casts a few hundred rays.
Interval ground_in_sight(const View& view, const Surface& surface);

/// How the Near or the Far slider's length is spent. Most of it goes to the distances at which there is
/// ground, so that the cut can be walked across it. The two ends run on, logarithmically, to what is seldom
/// wanted.
class PlaneScale {
 public:
  /// `ground` is from ground_in_sight(), and `extent` is the map's.
  PlaneScale(CutPlane plane, const Interval& ground, double extent);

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
