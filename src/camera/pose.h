#pragma once

#include "camera/camera.h"

namespace vantage {

/// Builds a driven camera's frame from the eye's y and the body's attitude. It adds what is left of a
/// descent, turns the head, and keeps the eye above the ground and the picture the right way up.
void set_driving_pose(CameraState& state, double y, const Attitude& body, const Surface& surface,
                      const CameraRules& rules);

}  // namespace vantage
