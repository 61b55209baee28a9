// Many starts are scored by their ride, which is cheap. The best of them are then scored by their view.
#include "camera/rolling_start.h"

#include <algorithm>
#include <vector>

#include "terrain/ray_cast.h"

namespace vantage {
namespace {

constexpr int kDriveSeconds = 20;

/// The ground along a straight drive.
struct Slopes {
  Interval pitch{0, 0};  ///< Degrees. These three include level.
  Interval roll{0, 0};
  Interval early_pitch{0, 0};  ///< In the first 8 seconds.
  double sharpest = 0;         ///< The most degrees that pitch or roll changes by in a second.
};

void widen(Interval& range, double value) {
  range = {std::min(range.low, value), std::max(range.high, value)};
}

/// Empty if the drive gets wet, leaves the map, starts on a slope, or meets one too steep for comfort.
std::optional<Slopes> slopes_from(const Surface& surface, const Viewpoint& start, const CameraRules& rules) {
  constexpr double kSteepestStart = 7;  // Degrees.
  constexpr double kSteepest = 25;
  constexpr int kStepsASecond = 2;
  const Vec2 ahead = heading_direction(start.heading);
  const Vec2 right = heading_direction(start.heading + 90);
  if (!surface.contains(start.position + (kDriveSeconds + 1) * rules.speed * ahead)) return std::nullopt;

  Slopes slopes;
  Vec2 before;
  for (int step = 0; step <= kDriveSeconds * kStepsASecond; ++step) {
    const double second = static_cast<double>(step) / kStepsASecond;
    const Vec2 position = start.position + second * rules.speed * ahead;
    if (surface.height_at(position) <= surface.water().value_or(-kInfinity)) return std::nullopt;
    const auto slope_along = [&](const Vec2& direction) {
      const Vec2 reach = rules.speed / 4 * direction;  // About as far as the moving camera feels.
      const double rise = surface.height_at(position + reach) - surface.height_at(position - reach);
      return glm::degrees(std::atan2(rise, 2 * glm::length(reach)));
    };
    const Vec2 angles(slope_along(ahead), slope_along(right));
    if (glm::length(angles) > (step == 0 ? kSteepestStart : kSteepest)) return std::nullopt;
    widen(slopes.pitch, angles.x);
    widen(slopes.roll, angles.y);
    if (second <= 8) widen(slopes.early_pitch, angles.x);
    if (step > 0) slopes.sharpest = std::max(slopes.sharpest, kStepsASecond * glm::distance(angles, before));
    before = angles;
  }
  return slopes;
}

/// 1 for a ride that tips clearly each way and does so soon, but gently. Toward 0 for a flat or a rough one.
double ride_score(const Slopes& slopes) {
  const auto share = [](double degrees, double plenty) {
    return 0.1 + 0.9 * std::min(degrees / plenty, 1.0);
  };
  const double variety = share(slopes.pitch.high, 10) * share(-slopes.pitch.low, 10) *
                         share(slopes.roll.high, 6) * share(-slopes.roll.low, 6) *
                         share(slopes.early_pitch.span(), 15);
  return std::pow(variety, 3) / (1 + std::pow(slopes.sharpest / 22, 10));
}

/// From 1 with the summit ahead and standing tall, down to a fifth with it behind or on the horizon.
double summit_score(const Vec3& to_summit, double heading) {
  const double aside = std::abs(signed_angle(heading_of(on_map(to_summit)) - heading));
  const double rise = to_summit.y / std::max(glm::length(on_map(to_summit)), 1e-9);
  return 0.2 + 0.8 * (1 - glm::smoothstep(15.0, 35.0, aside)) * glm::smoothstep(0.0, 0.12, rise);
}

/// Near 1 where distant ground fills the middle of the view under some sky, and near 0 facing a bank.
double view_score(const Surface& surface, const Viewpoint& start, const Vec3& summit,
                  const CameraRules& rules, const PlaceTest& is_real) {
  const Vec3 eye = at_height(start.position, surface.floor_at(start.position) + rules.eye_height);
  const double distant = std::min(surface.extent() / 6, 600 * rules.eye_height);
  double score = 0.01;
  for (const double turn : {-28, -10, 10, 28}) {
    const auto sight = [&](double rise) {
      return Ray{eye, at_height(heading_direction(start.heading + turn), rise)};
    };
    for (const double rise : {-0.08, -0.02, 0.03, 0.1}) {
      const std::optional<double> hit = cast_ray(surface, sight(rise));
      if (hit && is_real(on_map(sight(rise).at(*hit)))) score += std::min(*hit / distant, 1.0) / 20;
    }
    if (!cast_ray(surface, sight(0.3))) score += 1.0 / 20;
  }
  const bool summit_in_sight = sees_summit(surface, eye, summit, rules.eye_height);
  return score * score * (summit_in_sight ? 1 : 0.5) * first_view_appeal(surface, eye, start.heading);
}

}  // namespace

std::optional<Viewpoint> find_rolling_start(const Surface& surface, const CameraRules& rules,
                                            const PlaceTest& is_real) {
  constexpr int kReach = 25;  // Places to each side of the map's centre.
  constexpr std::ptrdiff_t kFinalists = 300;
  const Vec2 peak = find_summit(surface, is_real);
  const Vec3 summit = at_height(peak, surface.height_at(peak));
  std::vector<std::pair<double, Viewpoint>> starts;
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col) {
      const Vec2 position = Vec2(col, row) * surface.half_size() / (kReach + 1.0);
      if (!is_real(position)) continue;
      const Vec3 to_summit = summit - at_height(position, surface.height_at(position));
      for (int heading = 0; heading < 360; heading += 45) {
        const Viewpoint start{position, static_cast<double>(heading)};
        const std::optional<Slopes> slopes = slopes_from(surface, start, rules);
        if (slopes && is_real(position + kDriveSeconds * rules.speed * heading_direction(heading)))
          starts.emplace_back(ride_score(*slopes) * summit_score(to_summit, heading), start);
      }
    }
  }
  const auto score_of = [](const auto& start) { return start.first; };
  std::ranges::stable_sort(starts, std::greater(), score_of);
  starts.resize(std::min(std::ssize(starts), kFinalists));
  if (starts.empty()) return std::nullopt;
  for (auto& [score, start] : starts) score *= view_score(surface, start, summit, rules, is_real);
  return std::ranges::max_element(starts, {}, score_of)->second;
}

}  // namespace vantage
