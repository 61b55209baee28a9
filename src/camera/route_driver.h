#pragma once

#include "camera/camera.h"
#include "terrain/ground_line.h"

namespace vantage {

/// Steers a driven camera along a route, by pure pursuit: it heads for a point a little way ahead. Coulter,
/// "Implementation of the Pure Pursuit Path Tracking Algorithm", CMU-RI-TR-92-01, 1992. It only works the
/// controls, so the camera follows the ground as it always does.
struct RouteDriver {
  double along = 0;  ///< How far it has come, in metres.

  /// Empty once it has arrived. Call it at least 30 times for each second driven.
  std::optional<Intent> steer(const GroundLine& route, const CameraState& camera, const CameraRules& rules);
  bool operator==(const RouteDriver&) const = default;
};

}  // namespace vantage
