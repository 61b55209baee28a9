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
  // A landing from high up takes longer, so that it is no fall.
  vehicle.descent.seconds =
      std::clamp(0.5 * std::sqrt(std::abs(vehicle.descent.height) / rules.eye_height), 1.5, 4.0);
}

Descent faded(Descent descent, double seconds) {
  descent.remaining = std::max(descent.remaining - seconds / descent.seconds, 0.0);
  return descent;
}

}  // namespace vantage
