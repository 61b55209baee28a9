#include "app/window/quality_governor.h"

#include <numeric>

namespace vantage {
namespace {

/// Stretching a smaller picture has a cost of its own, so any more would gain nothing.
constexpr Interval kLowered{0.3, 0.75};

}  // namespace

// A software rasteriser is seldom quick enough for high quality, and stretches a picture slowly.
QualityGovernor::QualityGovernor(RenderPath path)
    : limits_(path == RenderPath::kSoftware ? Limits{66, 32, {27, 60}} : Limits{36, 20, {15, 36}}),
      level_{path != RenderPath::kSoftware} {}

void QualityGovernor::record(double milliseconds) {
  // A few slow frames, as after a jump or when a shader is first compiled, are no reason to blur the next.
  const double least_seconds = level_.is_high ? 0.5 : level_.resolution == 1 ? 1.5 : 0.25;
  recent_ms_.push_back(milliseconds);
  const double seconds = std::accumulate(recent_ms_.begin(), recent_ms_.end(), 0.0) / 1000;
  if (recent_ms_.size() < 5 || seconds < least_seconds) return;
  std::ranges::sort(recent_ms_);
  const auto quartile = [&](std::size_t which) { return recent_ms_[recent_ms_.size() * which / 4]; };
  seconds_at_level_ += seconds;
  decide(quartile(2), quartile(1) > 0.9 * refresh_ms_ && quartile(3) < 1.1 * refresh_ms_);
  recent_ms_.clear();
}

void QualityGovernor::decide(double median_ms, bool waits_for_vsync) {
  constexpr double kSlowestHighMs = 22;
  constexpr double kHighOverFast = 4.5;  // The most that high quality was seen to take, as a multiple.
  constexpr double kSettledSeconds = 20;
  const std::optional<StepDown> last_step = std::exchange(unproven_, std::nullopt);
  if (last_step && std::abs(median_ms / last_step->median_ms - 1) < 0.05) {
    floor_ms_ = median_ms;
    return step_up(last_step->from);
  }
  if (median_ms < 0.8 * floor_ms_) floor_ms_ = 0;
  const double smooth_ms = std::max({kSlowestHighMs, 1.25 * refresh_ms_, 1.15 * floor_ms_});
  const bool is_sharp = level_.resolution == 1;
  const double slowest_ms = is_sharp ? limits_.slowest_sharp : limits_.steady.high;
  if (median_ms > (level_.is_high ? smooth_ms : std::max(smooth_ms, slowest_ms))) return step_down(median_ms);

  // A step up that has held shows that the load has changed, so the next need not wait.
  if (has_stepped_up_ && waits_for_vsync && !level_.is_high) seconds_at_level_ = seconds_before_try_;
  has_stepped_up_ = false;
  const bool may_try = seconds_at_level_ >= seconds_before_try_;
  if (level_.is_high) {
    if (seconds_at_level_ > kSettledSeconds) seconds_before_try_ = 1;
  } else if (is_sharp) {
    if (may_try && (waits_for_vsync || kHighOverFast * median_ms < smooth_ms)) step_up({true, 1});
  } else if (waits_for_vsync ? may_try : median_ms < limits_.steady.low) {
    const double wanted = waits_for_vsync ? 1.25 * level_.resolution : resolution_for(median_ms);
    step_up({false, wanted > kLowered.high ? 1 : wanted});
  }
}

void QualityGovernor::step_down(double median_ms) {
  const Level lower{false, level_.is_high ? 1 : kLowered.clamp(resolution_for(median_ms))};
  if (lower == level_) return;
  // Where the least resolution cuts a step short, it may gain too little to tell anything.
  if (level_.is_high || lower.resolution < 0.8 * level_.resolution) unproven_ = StepDown{level_, median_ms};
  level_ = lower;
  has_stepped_up_ = false;
  seconds_at_level_ = 0;
  seconds_before_try_ = std::min(4 * seconds_before_try_, 256.0);
}

void QualityGovernor::step_up(const Level& level) {
  level_ = level;
  has_stepped_up_ = true;
  seconds_at_level_ = 0;
}

void QualityGovernor::rest() {
  constexpr double kWorthTryingFrom = 0.5;
  if (level_.resolution > kWorthTryingFrom) level_.resolution = 1;
  unproven_.reset();
  recent_ms_.clear();
}

}  // namespace vantage
