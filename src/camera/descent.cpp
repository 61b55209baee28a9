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

void glide_to_safe_ground(CameraState& state, const Surface& surface, const CameraRules& rules) {
  constexpr double kGentleDegrees = 15;
  constexpr int kRings = 12, kBearings = 24;
  if (state.vehicle.descent.height < rules.eye_height) return;
  const Vec2 below = on_map(state.frame.origin);
  const auto hazard = [&](const Vec2& position, double heading) {
    CameraState there = state;
    there.frame.origin = at_height(position, 0);
    const double slope = glm::degrees(std::acos(ground_normal(there, surface, rules).y));
    // A gully's floor is level too, but faces a wall.
    const double reach = 50 * rules.eye_height;
    const double rise =
        surface.floor_at(position + reach * heading_direction(heading)) - surface.floor_at(position);
    return surface.is_wet(position)
               ? 60
               : std::max({slope, 1.5 * glm::degrees(std::atan2(rise, reach)), kGentleDegrees});
  };
  std::pair best(hazard(below, state.attitude.heading), below);
  for (int ring = 1; ring <= kRings; ++ring) {
    for (int bearing = 0; bearing < kBearings; ++bearing) {
      const double turn = 360.0 * bearing / kBearings;
      const Vec2 position =
          below + surface.extent() / 8 * ring / kRings * heading_direction(state.attitude.heading + turn);
      const double detour =
          ring + std::abs(signed_angle(turn)) / 45;  // In degrees of slope that it must save.
      if (!surface.contains(position) || kGentleDegrees + detour >= best.first) continue;
      if (const double cost = hazard(position, state.attitude.heading + turn) + detour; cost < best.first)
        best = {cost, position};
    }
  }
  if (best.second == below) return;
  state = advance(state, {.destination = at_height(best.second, surface.floor_at(best.second))}, 0, surface,
                  rules);
  if (state.journey) state.journey->seconds = std::max(state.vehicle.descent.seconds, 3.0);
  state.vehicle.descent.height = 0;  // The journey brings it down.
}

Descent faded(Descent descent, double seconds) {
  descent.remaining = std::max(descent.remaining - seconds / descent.seconds, 0.0);
  return descent;
}

}  // namespace vantage
