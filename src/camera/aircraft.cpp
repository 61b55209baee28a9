#include "camera/aircraft.h"

#include <utility>

#include "camera/airborne.h"
#include "camera/ascent.h"
#include "camera/easing.h"

namespace vantage {
namespace {

constexpr double kFullClimb = 28;  // Degrees, at full deflection.
constexpr double kFullBank = 32;

/// Terrain following, as an aircraft's radar does it: the least slope that passes `clearance` above each of a
/// few points ahead. On an even hillside that is the hill's own slope, and a ridge is met early.
double slope_to_clear(const CameraState& state, double clearance, double lookahead, const Surface& surface) {
  constexpr int kPoints = 8;
  const Vec3& eye = state.frame.origin;
  double slope = -kInfinity;
  for (int point = 0; point < kPoints; ++point) {
    const double run = lookahead * (0.3 + 0.7 * point / (kPoints - 1));
    const double floor = surface.floor_at(on_map(eye) + run * heading_direction(state.attitude.heading));
    slope = std::max(slope, (floor + clearance - eye.y) / run);
  }
  return slope;
}

/// Eases toward what the yoke asks. A climb gives out far above the summits, where the map would be lost.
void respond(Aircraft& aircraft, const Yoke& yoke, double y, double seconds, const Surface& surface) {
  const double thin_air = glm::smoothstep(0.25, 0.5, (y - surface.bounds().high.y) / surface.extent());
  const double climb = yoke.climb > 0 ? yoke.climb * (1 - thin_air) : yoke.climb;
  aircraft.power = approach(aircraft.power, yoke.power, seconds, 0.4, 5e-3);
  aircraft.climb = approach(aircraft.climb, climb * kFullClimb, seconds, 0.35, 0.05);
  aircraft.bank = approach(aircraft.bank, yoke.bank * kFullBank, seconds, 0.35, 0.05);
}

/// The view shows a share of the climb, so that the land stays in it. It levels as the aircraft stops.
void tip_view(CameraState& state, double slope, double seconds, const Following& following) {
  constexpr double kShareShown = 0.55;
  Aircraft& aircraft = state.aircraft;
  const double wanted =
      following.pitch ? kShareShown * std::min(aircraft.power, 1.0) * glm::degrees(std::atan(slope)) : 0;
  const double nose = approach(aircraft.nose, wanted, seconds, 0.25, 0.01);
  state.attitude.pitch =
      std::clamp(state.attitude.pitch + nose - std::exchange(aircraft.nose, nose), -90.0, 90.0);
  state.attitude.roll = approach(state.attitude.roll, following.roll ? aircraft.bank : 0, seconds, 0.1, 0.01);
}

}  // namespace

void pilot(CameraState& state, const Yoke& yoke, double seconds, const Surface& surface,
           const CameraRules& rules) {
  constexpr double kTurnPerBank = 1.3;  // Degrees a second, for each degree.
  constexpr double kLookaheadSeconds = 4;
  Aircraft& aircraft = state.aircraft;
  if (yoke == Yoke{} && aircraft == Aircraft{}) return;

  Vec3& eye = state.frame.origin;
  const double least_clearance = 3 * rules.eye_height;
  const bool holds_height = rules.following.height && !state.ascent && state.velocity.y == 0;
  if (!holds_height || aircraft.power == 0) aircraft.clearance = eye.y - surface.floor_at(on_map(eye));
  aircraft.clearance = std::max(aircraft.clearance, least_clearance);
  respond(aircraft, yoke, eye.y, seconds, surface);

  // Above its usual height the pace grows more slowly, or a climb would shoot past every peak.
  const double usual = std::min(aircraft.clearance, suitable_flying_height(surface, rules));
  const double cruise = rules.speed * pace_at(std::sqrt(usual * aircraft.clearance), rules);
  const double lookahead =
      std::max(kLookaheadSeconds * cruise * std::max(aircraft.power, 1.0), 4 * aircraft.clearance);
  const double asked = std::tan(glm::radians(aircraft.climb));
  const double followed = holds_height ? slope_to_clear(state, aircraft.clearance, lookahead, surface) : 0;
  // However it is flown, it pulls up before the ground.
  const double safe = slope_to_clear(state, least_clearance, lookahead / 2, surface);
  const double added = std::max(std::max(followed, -0.7), safe - asked);
  aircraft.slope = approach(aircraft.slope, std::min(added, 3.0), seconds, 0.3, 0);

  const double slope = asked + aircraft.slope;
  const double run = seconds * aircraft.power * cruise / std::hypot(1.0, slope);
  state.attitude.heading += seconds * kTurnPerBank * aircraft.bank;
  eye += run * at_height(heading_direction(state.attitude.heading), slope);
  aircraft.clearance += run * asked;
  tip_view(state, slope, seconds, rules.following);

  const bool has_stopped =
      aircraft.power == 0 && aircraft.climb == 0 && aircraft.bank == 0 && aircraft.nose == 0;
  if (has_stopped && state.attitude.roll == 0 && yoke == Yoke{}) aircraft = {};
}

}  // namespace vantage
