// The two cameras that leave the ground. Each moves by the state's velocity and turns by `turn`,
// in degrees right and up.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// How many times faster than on the ground to move at this distance from it, so that the view changes at a
/// like rate.
double pace_at(double distance, const CameraRules& rules);

/// Flies where it looks, faster the higher it is.
void fly(CameraState& state, const Vec2& turn, double seconds, const Surface& surface,
         const CameraRules& rules);

/// Swings round the subject, which the velocity slides across the map.
void orbit(CameraState& state, const Vec2& turn, double zoom, double seconds, const Surface& surface,
           const CameraRules& rules);

}  // namespace vantage
