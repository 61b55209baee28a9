#include "camera/airborne.h"

#include "camera/easing.h"

namespace vantage {
namespace {

/// The lowest y that the eye may have. Beyond the map's edge it falls away at 45 degrees.
double lowest_eye(const Vec2& position, const Surface& surface, const CameraRules& rules) {
  const double ground = surface.height_at(position) - glm::distance(position, surface.clamp(position));
  return std::max(ground, surface.water().value_or(-kInfinity)) + rules.eye_height / 4;
}

/// Turns the view. Any roll but an aircraft's bank levels out, though only while the camera is in use.
void turn_view(CameraState& state, const Vec2& turn, double seconds) {
  constexpr double kSteepestPitch = 89.9;
  constexpr double kLevellingTimeConstant = 0.25;
  Attitude& attitude = state.attitude;
  attitude.heading += turn.x;
  if (turn.y != 0) attitude.pitch = std::clamp(attitude.pitch + turn.y, -kSteepestPitch, kSteepestPitch);
  if (state.aircraft.bank == 0 &&
      (turn != Vec2(0) || state.velocity != Vec3(0) || state.journey || state.ascent)) {
    attitude.roll = approach(attitude.roll, 0.0, seconds, kLevellingTimeConstant, 1e-3);
  }
}

}  // namespace

double pace_at(double distance, const CameraRules& rules) {
  return std::max(1.0, std::pow(std::max(distance, 0.0) / (4 * rules.eye_height), 0.6));
}

void fly(CameraState& state, const Vec2& turn, double seconds, const Surface& surface,
         const CameraRules& rules) {
  turn_view(state, turn, seconds);
  const Frame frame = frame_at(state.frame.origin, state.attitude);
  const double pace = pace_at(frame.origin.y - surface.floor_at(on_map(frame.origin)), rules);
  const Vec3 velocity =
      state.velocity.x * frame.u + state.velocity.y * kWorldUp + state.velocity.z * frame.forward();
  Vec3 eye = frame.origin + seconds * pace * velocity;
  const double leash =
      std::max(20 * surface.extent(), glm::distance(frame.origin, surface.bounds().centre()));
  if (glm::distance(eye, surface.bounds().centre()) > leash) eye = frame.origin;
  eye.y = std::max(eye.y, lowest_eye(on_map(eye), surface, rules));
  state.frame = frame_at(eye, state.attitude);
}

void orbit(CameraState& state, const Vec2& turn, double zoom, double seconds, const Surface& surface,
           const CameraRules& rules) {
  constexpr double kZoomPerNotch = 0.85;
  const CameraState before = state;
  Vec3 pivot = state.subject();
  if (state.velocity != Vec3(0)) {
    const Vec2 velocity = state.map_velocity();
    const Vec2 slid =
        surface.clamp(on_map(pivot) + seconds * pace_at(state.subject_distance, rules) * velocity);
    pivot = at_height(slid, approach(pivot.y, surface.floor_at(slid), seconds, 0.5, 0));
  }
  if (zoom != 0) {
    state.subject_distance =
        std::min(std::max(state.subject_distance * std::pow(kZoomPerNotch, zoom), rules.eye_height),
                 std::max(20 * surface.extent(), state.subject_distance));
  }
  turn_view(state, turn, seconds);
  if (state != before || state.velocity != Vec3(0)) {
    state.frame = frame_at({}, state.attitude);
    state.frame.origin = pivot + state.subject_distance * state.frame.w;
  }

  // Where the ground is in the way, the eye rides over it and goes on looking at the pivot. Beyond the map it
  // would be looking up from under the edge, so there it keeps as high as the edge, or else the pivot.
  const Vec2 position = on_map(state.frame.origin);
  const double lowest =
      std::max(lowest_eye(position, surface, rules), std::min(surface.floor_at(position), pivot.y));
  if (state.frame.origin.y < lowest - 1e-9 * rules.eye_height) {
    const Vec3 eye = at_height(position, lowest);
    state.attitude.pitch = glm::degrees(std::atan2(pivot.y - eye.y, glm::length(on_map(pivot - eye))));
    state.subject_distance = std::max(glm::distance(eye, pivot), rules.eye_height / 4);
    state.frame = frame_at(eye, state.attitude);
  }
}

}  // namespace vantage
