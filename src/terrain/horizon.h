#pragma once

#include <array>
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
  /// Records that all is solid under a triangle, whose corners run anticlockwise from above.
  void add_triangle(const std::array<Vec3, 3>& corners);

 private:
  static constexpr float kOpen = -std::numeric_limits<float>::infinity();
  /// The highest side so far that covers a bin's start, or its end, and stops inside it.
  struct PartOfBin {
    float meeting = 0;  ///< Where it stops, 0..1.
    float slope = kOpen;
  };
  struct SplitBin {
    PartOfBin start, end;
  };

  /// Between two bearings, which are counted in bins.
  void raise(float from, float to, float slope);

  Vec3 eye_;
  std::vector<float> slopes_;
  std::vector<SplitBin> split_bins_;
};

}  // namespace vantage
