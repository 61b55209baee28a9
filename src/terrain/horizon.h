#pragma once

#include <span>
#include <vector>

#include "viewing/math.h"

namespace vantage {

/// The skyline of the ground met so far, all round an eye that is above the map: for each bearing,
/// the slope below which a line of sight is blocked. Ground must be added from near to far.
class Horizon {
 public:
  explicit Horizon(const Vec3& eye);

  /// True only if nothing in the box can be seen.
  [[nodiscard]] bool hides(const Box& box) const;
  /// Records that all is solid under a line through these points. On the map they must lie on a
  /// straight line, and run clockwise as the eye sees them.
  void add_ridge(std::span<const Vec3> points);

 private:
  Vec3 eye_;
  std::vector<float> slopes_;
};

}  // namespace vantage
