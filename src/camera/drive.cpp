#include "camera/drive.h"

#include "camera/easing.h"

namespace vantage {
namespace {

constexpr double kSuspensionSeconds = 0.15;  // Of travel, before and behind, that the height averages over.
constexpr double kLeanLag = 0.14;            // Seconds, for each of the normal's two smoothing stages.
constexpr double kSteepestLean = 75;         // Degrees. At a cliff the picture must not flip.
constexpr double kSteepestGaze = 88;
constexpr double kDescentSeconds = 1.5;

Vec2 ground_velocity(const CameraState& state) {
  return state.velocity.z * heading_direction(state.attitude.heading) +
         state.velocity.x * heading_direction(state.attitude.heading + 90);
}

/// The floor under the eye with the bumps taken out. An average over distance that is centred on the
/// eye, unlike one over past time, equals the floor itself on any uniform slope and at rest.
double sprung_floor(const CameraState& state, const Surface& surface, const CameraRules& rules) {
  constexpr int kTaps = 12;
  const Vec2 position = on_map(state.frame.origin);
  const Vec2 room = surface.half_size() - glm::abs(position);
  const Vec2 reach = glm::clamp(kSuspensionSeconds * ground_velocity(state), -room, room);
  const double floor = surface.floor_at(position);
  double bulge = 0;
  for (int tap = 1; tap < kTaps; ++tap) {
    const double along = static_cast<double>(tap) / kTaps;
    const double weight = (1 + std::cos(kPi * along)) / (2 * kTaps);
    bulge += weight * (surface.floor_at(position + along * reach) +
                       surface.floor_at(position - along * reach) - 2 * floor);
  }
  // Like a real spring it runs out of travel, so the eye keeps at least half its height.
  const double travel = rules.eye_height / 2;
  return floor + travel * std::tanh(bulge / travel);
}

/// The normal of the plane that best fits a square of ground just ahead. The square grows with speed,
/// and leads by as much as the smoothing lags.
Vec3 normal_ahead(const CameraState& state, const Surface& surface, const CameraRules& rules) {
  constexpr int kReach = 2;  // Samples to each side of the square's centre.
  const Vec2 velocity = ground_velocity(state);
  const double radius = std::hypot(0.8 * rules.eye_height, 0.35 * glm::length(velocity));
  const Vec2 centre = surface.clamp(on_map(state.frame.origin) + 2 * kLeanLag * velocity +
                                    0.5 * rules.eye_height * heading_direction(state.attitude.heading));
  const Vec2 low = surface.clamp(centre - radius);
  const Vec2 high = surface.clamp(centre + radius);
  Vec2 moment;
  Vec2 spread;
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col) {
      const Vec2 offset = Vec2(col, row) * (high - low) / (2.0 * kReach);
      moment += offset * surface.floor_at((low + high) / 2.0 + offset);
      spread += offset * offset;
    }
  }
  Vec2 gradient = moment / spread;
  const double steepest = std::tan(glm::radians(kSteepestLean));
  if (glm::length(gradient) > steepest) gradient = steepest * glm::normalize(gradient);
  return glm::normalize(at_height(-gradient, 1));
}

/// As much of the ground's attitude as the camera follows.
Attitude lean(const CameraState& state, const Following& following) {
  const Attitude ground = ground_attitude(state);
  return {ground.heading, following.pitch ? ground.pitch : 0, following.roll ? ground.roll : 0};
}

double resting_y(const CameraState& state, const Surface& surface, const CameraRules& rules) {
  return rules.following.height ? sprung_floor(state, surface, rules) + rules.eye_height
                                : state.vehicle.altitude;
}

void pose(CameraState& state, const Surface& surface, const CameraRules& rules) {
  Vehicle& vehicle = state.vehicle;
  const double unsettled = ease(vehicle.unsettled);
  Vec3 eye = state.frame.origin;
  const double y = resting_y(state, surface, rules) + unsettled * vehicle.drop;
  eye.y =
      std::max(state.journey ? std::max(y, eye.y) : y, surface.floor_at(on_map(eye)) + rules.eye_height / 4);

  state.attitude = lean(state, rules.following);
  state.attitude.pitch += unsettled * vehicle.pitch_offset;
  state.attitude.roll += unsettled * vehicle.roll_offset;

  // The head turns only as far as keeps the up vector above the horizon. Up is v cos(tilt) +
  // w sin(tilt), whose height is greatest at the tilt `level` and zero a quarter turn from it.
  const Mat4 panned = rotation(state.attitude) * rotation({.heading = vehicle.pan});
  const double level = glm::degrees(std::atan2(panned[2].y, panned[1].y));
  vehicle.tilt = std::clamp(vehicle.tilt, -kSteepestGaze, kSteepestGaze);
  const double reach = glm::mix(kSteepestGaze, 90.0, unsettled);
  vehicle.applied_tilt = std::clamp(vehicle.tilt, level - reach, level + reach);
  state.frame = frame_of(translation(eye) * panned * rotation({.pitch = vehicle.applied_tilt}));
}

}  // namespace

Attitude ground_attitude(const CameraState& state) {
  const Vec3 normal = glm::normalize(state.vehicle.normal);
  const double heading = state.attitude.heading;
  const double pitch = std::atan2(-glm::dot(on_map(normal), heading_direction(heading)), normal.y);
  const double roll = std::asin(glm::dot(on_map(normal), heading_direction(heading + 90)));
  return {heading, glm::degrees(pitch), glm::degrees(roll)};
}

void settle_on_ground(CameraState& state, const Surface& surface, const CameraRules& rules) {
  state.vehicle.normal = state.vehicle.felt_normal = normal_ahead(state, surface, rules);
  state.vehicle.unsettled = 0;
  pose(state, surface, rules);
}

void begin_descent(CameraState& state, const Surface& surface, const CameraRules& rules) {
  Vehicle& vehicle = state.vehicle;
  const Vec2 position = surface.clamp(on_map(state.frame.origin));
  state.frame.origin = at_height(position, state.frame.origin.y);
  vehicle.normal = vehicle.felt_normal = normal_ahead(state, surface, rules);
  const Attitude resting = lean(state, rules.following);
  vehicle.altitude = state.frame.origin.y;
  vehicle.drop = state.frame.origin.y - resting_y(state, surface, rules);
  vehicle.pitch_offset = state.attitude.pitch - resting.pitch;
  vehicle.roll_offset = state.attitude.roll - resting.roll;
  vehicle.unsettled = 1;
}

void drive(CameraState& state, double seconds, const Surface& surface, const CameraRules& rules) {
  const Vec2 position = on_map(state.frame.origin) + seconds * ground_velocity(state);
  state.frame.origin = at_height(surface.clamp(position), state.frame.origin.y);

  // The normal is smoothed in world space, where on a uniform slope it is constant, even in a turn.
  Vehicle& vehicle = state.vehicle;
  vehicle.felt_normal =
      approach(vehicle.felt_normal, normal_ahead(state, surface, rules), seconds, kLeanLag, 1e-5);
  vehicle.normal = approach(vehicle.normal, vehicle.felt_normal, seconds, kLeanLag, 1e-5);
  vehicle.unsettled = std::max(vehicle.unsettled - seconds / kDescentSeconds, 0.0);
  pose(state, surface, rules);
}

}  // namespace vantage
