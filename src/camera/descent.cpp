#include "camera/descent.h"

#include "camera/drive.h"

namespace vantage {

void start_descent(CameraState& state, const Surface& surface, const CameraRules& rules) {
  Vehicle& vehicle = state.vehicle;
  const double y = state.frame.origin.y;
  state.frame.origin = at_height(surface.clamp(on_map(state.frame.origin)), y);
  const Vec3 normal = ground_normal(state, surface, rules);
  vehicle.suspension = {normal, normal};
  vehicle.altitude = y;
  const Attitude resting = body_attitude(state, rules.following);
  vehicle.descent = {.height = y - eye_y(state, surface, rules),
                     .pitch = state.attitude.pitch - resting.pitch,
                     .roll = state.attitude.roll - resting.roll,
                     .remaining = 1};
}

Descent faded(Descent descent, double seconds) {
  constexpr double kDescentSeconds = 1.5;
  descent.remaining = std::max(descent.remaining - seconds / kDescentSeconds, 0.0);
  return descent;
}

}  // namespace vantage
