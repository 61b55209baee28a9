#include "camera/pose.h"

#include "camera/easing.h"

namespace vantage {

void set_driving_pose(CameraState& state, double y, const Attitude& body, const Surface& surface,
                      const CameraRules& rules) {
  Vehicle& vehicle = state.vehicle;
  const Descent& descent = vehicle.descent;
  const double in_the_air = ease(descent.remaining);
  y += in_the_air * descent.height;
  state.attitude = {body.heading, body.pitch + in_the_air * descent.pitch,
                    body.roll + in_the_air * descent.roll};

  Vec3 eye = state.frame.origin;
  if (state.journey) y = std::max(y, eye.y);  // A journey carries the eye in an arc over the ground.
  eye.y = std::max(y, surface.floor_at(on_map(eye)) + rules.eye_height / 4);

  // The head tilts only as far as keeps the up vector above the horizon. Up is v cos(tilt) + w sin(tilt).
  // Its y is greatest at the tilt `level`, and is zero a quarter turn from there.
  const Mat4 panned = rotation(state.attitude) * rotation({.heading = vehicle.pan});
  const double level = glm::degrees(std::atan2(panned[2].y, panned[1].y));
  vehicle.tilt = std::clamp(vehicle.tilt, -kSteepestTilt, kSteepestTilt);
  const double reach = glm::mix(kSteepestTilt, 90.0, in_the_air);
  vehicle.applied_tilt = std::clamp(vehicle.tilt, level - reach, level + reach);
  state.frame = frame_of(translation(eye) * panned * rotation({.pitch = vehicle.applied_tilt}));
}

}  // namespace vantage
