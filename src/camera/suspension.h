// What keeps a drive smooth on rough ground. On a uniform slope, none of it changes the pose.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// Metres to add to the height of the ground under the eye, to take the bumps out of the ride.
double spring_offset(const CameraState& state, const Surface& surface, const CameraRules& rules);

/// A rectangle on the map, with its sides along x and z.
struct GroundPatch {
  Vec2 centre;
  Vec2 size;
};

/// The ground whose slope the camera should take. It lies just ahead, and grows with speed.
GroundPatch ground_patch_ahead(const CameraState& state, const Surface& surface, const CameraRules& rules);

/// The suspension `seconds` later, having moved toward this normal.
Suspension lean_toward(Suspension suspension, const Vec3& normal, double seconds);

}  // namespace vantage
