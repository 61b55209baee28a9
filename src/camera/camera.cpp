#include "camera/camera.h"

#include "camera/airborne.h"
#include "camera/aircraft.h"
#include "camera/ascent.h"
#include "camera/descent.h"
#include "camera/drive.h"
#include "camera/easing.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

constexpr double kLongestStep =
    1.0 / 240;  // Seconds. Frames are cut into steps, so their rate does not matter.
constexpr double kThrottleTimeConstant = 0.22;
constexpr double kSteeringTimeConstant = 0.1;
constexpr double kFullTurnRate = 75;  // Degrees a second.

Journey plan_journey(const CameraState& state, const Vec3& destination, const Surface& surface,
                     const CameraRules& rules) {
  Journey journey{.from = state.frame.origin, .first_heading = state.attitude.heading};
  const Vec3 way = destination - journey.from;
  if (state.mode == CameraMode::kOrbit) {
    return {state.subject(), destination, 0, state.attitude.heading};
  }
  journey.to = destination + rules.eye_height * kWorldUp;
  if (state.mode == CameraMode::kFly) journey.to -= 0.2 * way;  // Stop short, with the spot in view.
  if (glm::length(on_map(way)) > rules.eye_height) {
    journey.turn = signed_angle(heading_of(on_map(way)) - journey.first_heading);
  }
  constexpr int kChecks = 32;
  for (int check = 2; check <= kChecks - 2; ++check) {
    const double along = static_cast<double>(check) / kChecks;
    const Vec3 point = glm::mix(journey.from, journey.to, along);
    const double shortfall = surface.floor_at(on_map(point)) + rules.eye_height - point.y;
    journey.arc = std::max(journey.arc, shortfall / (4 * along * (1 - along)));
  }
  return journey;
}

void travel(CameraState& state, Journey& journey, double seconds) {
  journey.progress = std::min(journey.progress + seconds / journey.seconds, 1.0);
  const double along = ease(journey.progress);
  state.frame.origin =
      glm::mix(journey.from, journey.to, along) + 4 * along * (1 - along) * journey.arc * kWorldUp;
  if (state.mode == CameraMode::kOrbit) state.frame.origin += state.subject_distance * state.frame.w;
  state.attitude.heading = journey.first_heading + ease(std::min(2 * journey.progress, 1.0)) * journey.turn;
}

/// One short step. `share` is how much of the intent's look and zoom falls to it.
void step(CameraState& state, const Intent& intent, double share, double seconds, const Surface& surface,
          const CameraRules& rules) {
  state.velocity = approach(state.velocity, intent.throttle * rules.speed, seconds, kThrottleTimeConstant,
                            2e-3 * rules.speed);
  state.turn_rate =
      approach(state.turn_rate, intent.steer * kFullTurnRate, seconds, kSteeringTimeConstant, 0.05);
  if (state.journey) travel(state, *state.journey, seconds);
  ascend(state, seconds);
  const Vec2 turn = share * intent.look + Vec2(seconds * state.turn_rate, 0);
  switch (state.mode) {
    case CameraMode::kDrive:
      state.attitude.heading += turn.x;
      state.vehicle.tilt += turn.y;
      drive(state, seconds, surface, rules);
      break;
    case CameraMode::kFly:
      pilot(state, intent.yoke, seconds, surface, rules);
      fly(state, turn, seconds, surface, rules);
      break;
    case CameraMode::kOrbit: orbit(state, turn, share * intent.zoom, seconds, surface, rules); break;
  }
  if (state.journey && state.journey->progress == 1) state.journey.reset();
}

}  // namespace

CameraState start_driving(const Surface& surface, const CameraRules& rules, const Vec2& position,
                          double heading) {
  CameraState state;
  state.frame.origin = at_height(surface.clamp(position), 0);
  state.attitude.heading = heading;
  state.vehicle.altitude = surface.floor_at(position) + rules.eye_height;
  settle_on_ground(state, surface, rules);
  return focus_on_ground(state, surface);
}

CameraState start_looking(const LookAt& look_at, CameraMode mode) {
  const Frame frame = camera_frame(look_at);
  return {.mode = mode,
          .frame = frame,
          .attitude = attitude_of(frame),
          .subject_distance = glm::distance(look_at.eye, look_at.target),
          .as_given = true};
}

CameraState focus_on_ground(CameraState state, const Surface& surface) {
  const Ray gaze{state.frame.origin, state.frame.forward()};
  const double fallback =
      std::max(surface.extent() / 4, glm::dot(surface.bounds().centre() - gaze.origin, gaze.direction));
  state.subject_distance =
      std::max(cast_ray_at_floor(surface, gaze).value_or(fallback), 1e-6 * surface.extent());
  return state;
}

CameraState switch_mode(CameraState state, CameraMode mode, const Surface& surface,
                        const CameraRules& rules) {
  const bool keeps_driving =
      state.mode == CameraMode::kDrive && mode == CameraMode::kDrive && !state.as_given;
  if (mode == CameraMode::kOrbit && !state.as_given) state = focus_on_ground(state, surface);
  if (!keeps_driving) {
    state.attitude = attitude_of(state.frame);
    state.vehicle = {};
    state.velocity = {};
  }
  state.mode = mode;
  state.journey.reset();
  state.ascent.reset();
  state.aircraft = {};
  if (mode == CameraMode::kDrive) {
    state.as_given = false;
    start_descent(state, surface, rules);
  }
  return state;
}

CameraState advance(CameraState state, const Intent& intent, double seconds, const Surface& surface,
                    const CameraRules& rules) {
  if (intent != Intent{}) {
    if (state.mode == CameraMode::kDrive && (state.as_given || state.journey)) {
      state = switch_mode(state, state.mode, surface, rules);
    }
    state.as_given = false;
    state.journey.reset();
  }
  const Vec3 start = state.frame.origin;
  state.speed = 0;
  if (state.as_given) return state;
  if (intent.destination) {
    state.ascent.reset();
    state.journey = plan_journey(state, *intent.destination, surface, rules);
  }

  const int steps = std::max(1, static_cast<int>(std::ceil(seconds / kLongestStep - 1e-9)));
  for (int each = 0; each < steps; ++each) step(state, intent, 1.0 / steps, seconds / steps, surface, rules);
  if (seconds > 0) state.speed = glm::distance(start, state.frame.origin) / seconds;
  return state;
}

}  // namespace vantage
