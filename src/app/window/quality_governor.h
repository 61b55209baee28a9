#pragma once

#include "teaching/shot.h"

namespace vantage {

/// Dynamic resolution scaling, which keeps a software rasteriser fluid while the view moves. It draws at fast
/// quality, and gives up resolution only when that is far too slow: stretching a smaller picture over the
/// window has a cost of its own.
class QualityGovernor {
 public:
  /// The quick stand-in for a shot. Its view, and so every number that the panels show, is the same.
  [[nodiscard]] Shot draft(Shot shot) const {
    shot.picture.quality = Quality::kFast;
    shot.resolution = resolution_;
    return shot;
  }

  /// Learns from the whole time that a frame with a draft in it took.
  void record(double milliseconds);
  /// The view has stopped. What slowed it may be over, so unless it was very slow, the next move starts
  /// sharp.
  void rest();

 private:
  double resolution_ = 1;
  std::vector<double> recent_ms_;  ///< Since it last decided.
};

}  // namespace vantage
