#pragma once

#include "camera/camera.h"

namespace vantage {

/// Turns a driven camera back toward the middle of the map when it reaches the edge, where it would
/// otherwise be left facing only sky. An aircraft banks round a little beyond the edge, unless its pilot is
/// steering. It works by changing the user's intent.
class EdgeTurn {
 public:
  /// The intent to drive by for these `seconds`. During a turn, the camera stands and only swings round.
  Intent steer(const Intent& wanted, const CameraState& camera, double seconds, const Surface& surface,
               const CameraRules& rules);

  [[nodiscard]] bool is_turning() const { return progress_ < 1 || is_banking_; }
  /// Whether the last steer() found the camera running into the edge, forward or backward.
  [[nodiscard]] bool has_met_edge() const { return has_met_edge_; }

 private:
  Intent bank_home(Intent wanted, const CameraState& camera, const Surface& surface);

  bool is_banking_ = false;
  double degrees_ = 0;
  double progress_ = 1;
  bool has_met_edge_ = false;
  bool was_travelling_ = false;
};

}  // namespace vantage
