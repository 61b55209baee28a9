// The ground camera. The eye is straight above the surface; the body lies along the slope; the head
// pans and tilts on the body.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// The attitude of a chassis that lies on the ground as the vehicle feels it.
Attitude ground_attitude(const CameraState& state);
/// Makes the vehicle feel the ground where it stands, with no memory of anywhere else.
void settle_on_ground(CameraState& state, const Surface& surface, const CameraRules& rules);
/// Notes how the present view differs from the driving pose, so that the difference can fade.
void begin_descent(CameraState& state, const Surface& surface, const CameraRules& rules);
/// Moves by the state's velocity and follows the ground.
void drive(CameraState& state, double seconds, const Surface& surface, const CameraRules& rules);

}  // namespace vantage
