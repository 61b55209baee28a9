#pragma once

#include "base/job_queue.h"
#include "viewing/content_preserving.h"

namespace vantage {

/// Solves the content-preserving projection, and remembers the last answer. One thread may use it.
class Straightener {
 public:
  enum class Manner {
    kWaits,
    kAnswersAtOnce  ///< With the last warp, while a job works out the one that is wanted.
  };
  explicit Straightener(Manner manner = Manner::kWaits) : manner_(manner) {}

  /// Null for none, which leaves the picture stereographic.
  std::shared_ptr<const PlaneWarp> warp_for(const Straightening& wanted);
  /// Takes in a solution that has come. True if there is one, or one is on its way.
  bool poll();

 private:
  Manner manner_;
  Straightening latest_;  ///< Solved, or being solved.
  std::shared_ptr<const PlaneWarp> warp_;
  std::shared_ptr<const PlaneWarp> solved_;
  Job solving_;  ///< After solved_, which it writes to.
};

}  // namespace vantage
