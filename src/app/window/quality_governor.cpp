#include "app/window/quality_governor.h"

#include <numeric>

namespace vantage {

void QualityGovernor::record(double milliseconds) {
  constexpr double kSlowestSharpMs = 66;
  constexpr Interval kSteadyMs{27, 60};  // While the resolution is lowered.
  constexpr double kWantedMs = 32;
  constexpr Interval kLowered{0.3, 0.75};

  // A few slow frames, as after a jump or when a shader is first compiled, are no reason to blur the next.
  const bool is_sharp = resolution_ == 1;
  recent_ms_.push_back(milliseconds);
  const double seconds = std::accumulate(recent_ms_.begin(), recent_ms_.end(), 0.0) / 1000;
  if (recent_ms_.size() < 5 || seconds < (is_sharp ? 1.5 : 0.25)) return;
  std::ranges::sort(recent_ms_);
  const double median = recent_ms_[recent_ms_.size() / 2];
  recent_ms_.clear();
  if (is_sharp ? median <= kSlowestSharpMs : kSteadyMs.contains(median)) return;

  const double wanted = resolution_ * std::sqrt(kWantedMs / median);  // Time goes with the number of pixels.
  resolution_ = wanted > kLowered.high ? 1 : kLowered.clamp(wanted);
}

void QualityGovernor::rest() {
  constexpr double kWorthTryingFrom = 0.5;
  if (resolution_ > kWorthTryingFrom) resolution_ = 1;
  recent_ms_.clear();
}

}  // namespace vantage
