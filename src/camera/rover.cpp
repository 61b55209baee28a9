#include "camera/rover.h"

#include <cassert>

#include "camera/drive.h"

namespace vantage {

std::array<Mat4, 4> rover_chain(const CameraState& state, const Surface& surface) {
  assert(state.mode == CameraMode::kDrive);
  const Vec2 position = on_map(state.frame.origin);
  const double floor = surface.floor_at(position);
  const Attitude slope = body_attitude(state);
  const Mat4 world_from_chassis = translation(at_height(position, floor)) * rotation(slope);
  // The mast hangs in a gimbal that undoes the slope, so its top is straight above the chassis.
  const Mat4 chassis_from_mast = glm::transpose(rotation({0, slope.pitch, slope.roll})) *
                                 translation({0, state.frame.origin.y - floor, 0});
  // The head leans as far as the camera is set to follow the slope, and then pans.
  const Mat4 mast_from_head =
      rotation({0, state.attitude.pitch, state.attitude.roll}) * rotation({.heading = state.vehicle.pan});
  const Mat4 head_from_camera = rotation({.pitch = state.vehicle.applied_tilt});
  return {world_from_chassis, chassis_from_mast, mast_from_head, head_from_camera};
}

}  // namespace vantage
