#pragma once

#include "gl/driver.h"
#include "teaching/shot.h"

namespace vantage {

/// What `--quality auto` does while the view moves, on any driver. It goes by the time that frames take:
/// first it gives up quality, and then resolution (dynamic resolution scaling).
///
/// With vsync, a frame that had time to spare takes as long as one that had none. So the only way up is then
/// to try, and each try that fails makes the wait for the next four times as long.
class QualityGovernor {
 public:
  /// The path only sets where it starts, and how slow is too slow.
  explicit QualityGovernor(RenderPath path);

  /// The stand-in for a shot. Its view, and so every number that the panels show, is the same.
  [[nodiscard]] Shot draft(Shot shot) const {
    if (!level_.is_high) shot.picture.quality = Quality::kFast;
    shot.resolution = level_.resolution;
    return shot;
  }
  /// Whether a draft differs from the shot.
  [[nodiscard]] bool holds_back() const { return !level_.is_high; }

  /// The time from one picture of the display to the next.
  void set_refresh_ms(double milliseconds) { refresh_ms_ = milliseconds; }
  /// Learns from the whole time that a frame with a draft in it took, the wait for vsync included.
  void record(double milliseconds);
  /// The view has stopped. What slowed it may be over, so unless it was very slow, the next move starts at
  /// full resolution.
  void rest();

 private:
  struct Level {
    bool is_high = false;
    double resolution = 1;
    bool operator==(const Level&) const = default;
  };
  /// Frame times, in milliseconds.
  struct Limits {
    double slowest_sharp;  ///< Any slower, and it lowers the resolution.
    double wanted;         ///< What it then aims at.
    Interval steady;       ///< Where it then leaves the resolution alone.
  };
  struct StepDown {
    Level from;
    double median_ms = 0;  ///< Before it.
  };

  void decide(double median_ms, bool waits_for_vsync);
  void step_down(double median_ms);
  void step_up(const Level& level);
  /// That would give the wanted time. Time goes with the number of pixels.
  [[nodiscard]] double resolution_for(double median_ms) const {
    return level_.resolution * std::sqrt(limits_.wanted / median_ms);
  }

  Limits limits_;
  Level level_;
  double refresh_ms_ = 1000.0 / 60;
  double floor_ms_ = 0;  ///< A time that less drawing did not shorten, as under a power saver's limit.
  std::optional<StepDown> unproven_;  ///< The last step, until its gain is known.
  bool has_stepped_up_ = false;
  double seconds_at_level_ = 0;
  double seconds_before_try_ = 1;
  std::vector<double> recent_ms_;  ///< Since it last decided.
};

}  // namespace vantage
