#pragma once

#include "render/shot.h"

namespace vantage {

/// Keeps a software rasteriser fluid: while the view moves it trades resolution for frame rate.
class QualityGovernor {
 public:
  /// The quick stand-in for a shot. Its view, and so every number that the panels show, is the same.
  [[nodiscard]] Shot draft(Shot shot) const {
    shot.picture.quality = Quality::kFast;
    shot.resolution = resolution_;
    return shot;
  }

  /// Learns from the whole time that a frame with a draft in it took.
  void record(double milliseconds) {
    constexpr double kSlowest = 29;  // Leaves room under 33 ms, for 30 frames a second.
    constexpr double kFastest = 23;
    constexpr double kLowestResolution = 0.3;
    // One slow frame, as when a shader is first compiled, is no reason to blur the next.
    const double steady = std::min(milliseconds, std::exchange(previous_ms_, milliseconds));
    if (steady > kSlowest) resolution_ *= std::max(std::pow(kSlowest / steady, 0.7) - 0.01, 0.75);
    if (milliseconds < kFastest) resolution_ *= 1.03;
    resolution_ = std::clamp(resolution_, kLowestResolution, 1.0);
  }

 private:
  double resolution_ = 0.75;
  double previous_ms_ = 0;
};

}  // namespace vantage
