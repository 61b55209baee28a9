#include "camera/ascent.h"

#include <utility>

#include "camera/easing.h"

namespace vantage {
namespace {

/// High ground, for choice near and ahead. A flat map gives its middle.
Vec3 peak_to_circle(const CameraState& state, const Surface& surface) {
  constexpr int kReach = 24;  // Points to each side of a search's middle.
  const Vec2 eye = on_map(state.frame.origin);
  const Vec2 ahead = heading_direction(state.attitude.heading);
  const auto appeal = [&](const Vec2& position) {
    const Vec2 way = position - eye;
    const Vec2 outward = glm::abs(position) / surface.half_size();
    const double detour = 1.5 * glm::length(way) - glm::dot(way, ahead);
    return surface.land().share_at(surface.floor_at(position)) - 0.4 * detour / surface.extent() -
           glm::smoothstep(0.6, 1.0, std::max(outward.x, outward.y));
  };
  const auto best_round = [&](const Vec2& middle, const Vec2& step, const auto& score) {
    std::pair best(score(middle), middle);
    for (int row = -kReach; row <= kReach; ++row) {
      for (int col = -kReach; col <= kReach; ++col) {
        const Vec2 position = surface.clamp(middle + Vec2(col, row) * step);
        if (const double own = score(position); own > best.first) best = {own, position};
      }
    }
    return best.second;
  };
  const auto height = [&](const Vec2& position) { return surface.floor_at(position); };
  const Vec2 step = surface.half_size() / double{kReach};
  const Vec2 roughly = surface.bounds().size().y > 0 ? best_round({}, step, appeal) : Vec2(0);
  const Vec2 peak = best_round(roughly, step / double{kReach}, height);
  return at_height(peak, height(peak));
}

Ascent into_orbit(const CameraState& state, const Surface& surface, double flying_height) {
  constexpr double kPitch = -17;
  const Vec3 peak = peak_to_circle(state, surface);
  const Vec2 way = on_map(peak - state.frame.origin);
  const double distance = std::max(
      {std::min(2.5 * surface.land().span, surface.extent()), surface.extent() / 6, 4 * flying_height});
  return {.shift = peak - state.subject(),
          .turn = {way == Vec2(0) ? 0 : signed_angle(heading_of(way) - state.attitude.heading),
                   kPitch - state.attitude.pitch},
          .retreat = distance / state.subject_distance};
}

Ascent into_flight(const CameraState& state, const Surface& surface, double flying_height) {
  constexpr double kPitch = -4;
  const Vec3& eye = state.frame.origin;
  const Vec2 end = surface.clamp(on_map(eye) + flying_height * heading_direction(state.attitude.heading));
  const double floor = std::max(surface.floor_at(end), surface.floor_at(on_map(eye)));
  return {.shift = at_height(end, floor + flying_height) - eye, .turn = {0, kPitch - state.attitude.pitch}};
}

}  // namespace

double suitable_flying_height(const Surface& surface, const CameraRules& rules) {
  const double wanted = std::max(20 * rules.eye_height, 0.12 * surface.land().span);
  return std::max(std::min(wanted, surface.extent() / 8), 5 * rules.eye_height);
}

std::optional<Ascent> plan_ascent(const CameraState& state, const Surface& surface,
                                  const CameraRules& rules) {
  const double height = suitable_flying_height(surface, rules);
  const Vec2 position = on_map(state.frame.origin);
  if (!surface.contains(position) || state.frame.origin.y - surface.floor_at(position) > height / 2)
    return std::nullopt;
  return state.mode == CameraMode::kOrbit ? into_orbit(state, surface, height)
                                          : into_flight(state, surface, height);
}

void ascend(CameraState& state, double seconds) {
  constexpr double kAscentSeconds = 2.2;
  if (!state.ascent) return;
  Ascent& ascent = *state.ascent;
  const double before =
      std::exchange(ascent.progress, std::min(ascent.progress + seconds / kAscentSeconds, 1.0));
  const double share = ease(ascent.progress) - ease(before);
  const bool orbits = state.mode == CameraMode::kOrbit;
  const Vec3 moved = (orbits ? state.subject() : state.frame.origin) + share * ascent.shift;
  state.attitude.heading += share * ascent.turn.x;
  state.attitude.pitch = std::clamp(state.attitude.pitch + share * ascent.turn.y, -90.0, 90.0);
  state.subject_distance *= std::pow(ascent.retreat, share);
  state.frame = frame_at(moved, state.attitude);
  if (orbits) state.frame.origin += state.subject_distance * state.frame.w;
  if (ascent.progress == 1) state.ascent.reset();
}

}  // namespace vantage
