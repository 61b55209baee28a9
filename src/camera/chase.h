// A camera that follows the rover from behind. It keeps level, so that the rover's own lean shows.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// It is always above the ground, and has no state of its own. Requires a camera that is driving.
LookAt chase_pose(const CameraState& driver, const Surface& surface, const CameraRules& rules);

}  // namespace vantage
