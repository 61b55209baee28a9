#include "camera/suspension.h"

#include "camera/easing.h"

namespace vantage {
namespace {

constexpr double kLeanTimeConstant = 0.14;  // Seconds, for each of the normal's two smoothing stages.

}  // namespace

// The height is averaged along the path, equally far ahead of the eye and behind it. On a uniform slope the
// two sides cancel. An average over past time would not: it would sink into every hill that it climbs.
double spring_offset(const CameraState& state, const Surface& surface, const CameraRules& rules) {
  constexpr double kAveragedSeconds = 0.15;  // Of travel, to each side.
  constexpr int kTaps = 12;
  const Vec2 position = on_map(state.frame.origin);
  const Vec2 room = surface.half_size() - glm::abs(position);
  const Vec2 reach = glm::clamp(kAveragedSeconds * state.map_velocity(), -room, room);
  const double floor = surface.floor_at(position);
  double offset = 0;
  for (int tap = 1; tap < kTaps; ++tap) {
    const double along = static_cast<double>(tap) / kTaps;
    const double weight = (1 + std::cos(kPi * along)) / (2 * kTaps);
    offset += weight * (surface.floor_at(position + along * reach) +
                        surface.floor_at(position - along * reach) - 2 * floor);
  }
  // Like a real spring it can move only so far, so the eye keeps at least half its height.
  const double travel = rules.eye_height / 2;
  return travel * std::tanh(offset / travel);
}

// Smoothing makes the lean late. So the slope is read where the camera will be after that delay.
GroundPatch ground_patch_ahead(const CameraState& state, const Surface& surface, const CameraRules& rules) {
  const Vec2 velocity = state.map_velocity();
  const double radius = std::hypot(0.8 * rules.eye_height, 0.35 * glm::length(velocity));
  const Vec2 centre = surface.clamp(on_map(state.frame.origin) + 2 * kLeanTimeConstant * velocity +
                                    0.5 * rules.eye_height * heading_direction(state.attitude.heading));
  const Vec2 low = surface.clamp(centre - radius);
  const Vec2 high = surface.clamp(centre + radius);
  return {(low + high) / 2.0, high - low};
}

// It is the normal that is smoothed, and not the pitch and roll. On a uniform slope the normal is constant,
// even in a turn, and so there is no lag.
Suspension lean_toward(Suspension suspension, const Vec3& normal, double seconds) {
  suspension.half_smoothed = approach(suspension.half_smoothed, normal, seconds, kLeanTimeConstant, 1e-5);
  suspension.normal = approach(suspension.normal, suspension.half_smoothed, seconds, kLeanTimeConstant, 1e-5);
  return suspension;
}

}  // namespace vantage
