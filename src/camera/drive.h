// The ground camera. The eye is straight above the surface, the body lies along the slope, and the head
// pans and tilts on the body.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// Moves by the state's velocity for `seconds`, and follows the ground.
void drive(CameraState& state, double seconds, const Surface& surface, const CameraRules& rules);
/// Stands the camera on the ground where it is, at once and with no smoothing.
void settle_on_ground(CameraState& state, const Surface& surface, const CameraRules& rules);

/// The y that the eye should have.
double eye_y(const CameraState& state, const Surface& surface, const CameraRules& rules);
/// The unit normal of the ground just ahead, before smoothing.
Vec3 ground_normal(const CameraState& state, const Surface& surface, const CameraRules& rules);
/// The attitude of a body that lies on the ground, as far as `following` lets it.
Attitude body_attitude(const CameraState& state, const Following& following = {});

}  // namespace vantage
