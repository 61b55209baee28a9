// Many starts are scored by their view and by their ride.
#include "camera/rolling_start.h"

#include <algorithm>

#include "camera/vista.h"
#include "terrain/scatter/placement.h"

namespace vantage {
namespace {

constexpr int kDriveSeconds = 20;
constexpr int kFewestSeconds = 4;  // A canyon's rim has no more, and its view is worth it.

/// The ground along a straight drive.
struct Slopes {
  Interval pitch{0, 0};  ///< Degrees. These three include level.
  Interval roll{0, 0};
  Interval early_pitch{0, 0};  ///< In the first 8 seconds.
  double sharpest = 0;         ///< The most degrees that pitch or roll changes by in a second.
  double first_roll = 0;
  double seconds = 0;  ///< How long it stays dry, and gentle enough for comfort.
};

void widen(Interval& range, double value) {
  range = {std::min(range.low, value), std::max(range.high, value)};
}

/// Empty if the drive leaves the map, starts on a slope, or soon gets wet or too steep.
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
    if (surface.is_wet(position)) break;
    const auto slope_along = [&](const Vec2& direction) {
      const Vec2 reach = rules.speed / 4 * direction;  // About as far as the moving camera feels.
      const double rise = surface.height_at(position + reach) - surface.height_at(position - reach);
      return glm::degrees(std::atan2(rise, 2 * glm::length(reach)));
    };
    const Vec2 angles(slope_along(ahead), slope_along(right));
    if (glm::length(angles) > (step == 0 ? kSteepestStart : kSteepest)) break;
    slopes.seconds = second;
    if (step == 0) slopes.first_roll = angles.y;
    widen(slopes.pitch, angles.x);
    widen(slopes.roll, angles.y);
    if (second <= 8) widen(slopes.early_pitch, angles.x);
    if (step > 0) slopes.sharpest = std::max(slopes.sharpest, kStepsASecond * glm::distance(angles, before));
    before = angles;
  }
  return slopes.seconds >= kFewestSeconds ? std::optional(slopes) : std::nullopt;
}

/// 1 for a ride that tips clearly each way and does so soon, but gently. Toward 0 for a flat or a rough one.
double ride_score(const Slopes& slopes) {
  const auto share = [](double degrees, double plenty) {
    return 0.1 + 0.9 * std::min(degrees / plenty, 1.0);
  };
  const double variety = share(slopes.pitch.high, 10) * share(-slopes.pitch.low, 10) *
                         share(slopes.roll.high, 6) * share(-slopes.roll.low, 6) *
                         share(slopes.early_pitch.span(), 15);
  return variety / (1 + std::pow(slopes.sharpest / 22, 10));
}

/// Near 1 where neither a wood nor a boulder is likely. Woods grow in hollows, and boulders lie in patches.
double openness_at(const Surface& surface, const Vec2& position) {
  if (!is_scaled_for_trees(surface)) return 1;
  const double reach = 8 * surface.cell_length();
  double rise = -surface.height_at(position) / reach;
  for (int heading = 0; heading < 360; heading += 60)
    rise += surface.height_at(position + reach * heading_direction(heading)) / reach / 6;
  const double boulders = 1 - glm::smoothstep(0.2, 0.35, clumping_at(position));
  return (1 - 0.85 * glm::smoothstep(-0.02, 0.02, rise)) * (1 - 0.7 * boulders);
}

/// Near 1 where no lone tree is likely to stand just ahead.
double openness_ahead(const Surface& surface, const Viewpoint& start) {
  if (!is_scaled_for_trees(surface)) return 1;
  const double clumping = clumping_at(start.position + 35.0 * heading_direction(start.heading));
  return 1 - 0.8 * glm::smoothstep(0.4, 0.6, clumping);
}

struct ScoredStart {
  double score = 0;
  Viewpoint start;
  double grandeur = 0;
};

struct BestStarts {
  ScoredStart for_view, for_ride;

  void add(const BestStarts& other) {
    if (other.for_view.score > for_view.score) for_view = other.for_view;
    if (other.for_ride.score > for_ride.score) for_ride = other.for_ride;
  }
};

BestStarts best_starts_at(const Surface& surface, const Vec2& position, const CameraRules& rules,
                          const PlaceTest& is_real, bool is_plateau, const std::optional<Vec2>& to_face) {
  BestStarts best;
  if (!is_real(position)) return best;
  const Vec3 eye = at_height(position, surface.floor_at(position) + rules.eye_height);
  // Both are slow, and most places have no heading that needs them.
  std::optional<Vista> vista;
  double openness = 0;
  for (int heading = 0; heading < 360; heading += 2 * 360 / Vista::kBearings) {
    const Viewpoint start{position, static_cast<double>(heading)};
    if (to_face && glm::dot(*to_face - position, heading_direction(heading)) <
                       0.9 * glm::distance(*to_face, position) + surface.cell_length())
      continue;
    const std::optional<Slopes> slopes = slopes_from(surface, start, rules);
    if (!slopes || !is_real(position + slopes->seconds * rules.speed * heading_direction(heading))) continue;
    if (!vista) {
      vista.emplace(surface, eye);
      openness = openness_at(surface, position);
    }
    const double grandeur = 0.002 + vista->grandeur(heading);
    const double appeal = is_plateau ? lighting_appeal(heading) : first_view_appeal(surface, eye, heading);
    const double ride = ride_score(*slopes);
    const double length = slopes->seconds / kDriveSeconds;
    const double levelness = 1 / (1 + std::pow(slopes->first_roll / 2.5, 2));
    const double for_view = grandeur * grandeur * appeal * openness * openness_ahead(surface, start) *
                            levelness * std::pow(ride, 0.35) * std::sqrt(length);
    const double for_ride = length < 1 ? 0 : std::pow(ride, 4) * appeal * std::sqrt(grandeur);
    best.add({{for_view, start, grandeur}, {for_ride, start, grandeur}});
  }
  return best;
}

/// The middle of the highest range. Five samples are added up, so that one spike cannot win.
Vec2 highest_country(const Surface& surface) {
  constexpr int kStep = 4;
  Int2 best(0);
  double best_sum = -kInfinity;
  for (int row = 0; row < surface.field().size().y; row += kStep) {
    for (int col = 0; col < surface.field().size().x; col += kStep) {
      double sum = 0;
      for (const Int2& step : {Int2(0), Int2(kStep, 0), Int2(-kStep, 0), Int2(0, kStep), Int2(0, -kStep)})
        sum += surface.field().clamped(Int2(col, row) + step);
      if (sum > best_sum) best = {col, row};
      best_sum = std::max(best_sum, sum);
    }
  }
  return surface.position_of(best);
}

}  // namespace

std::optional<Viewpoint> find_rolling_start(const Surface& surface, const CameraRules& rules,
                                            Landform landform, const PlaceTest& is_real) {
  constexpr int kReach = 40;  // Places to each side of the middle.
  constexpr double kWorthSeeing = 0.1;
  // A plateau's high ground is no bare summit: it is where one looks into its canyons from.
  const bool is_plateau = landform == Landform::kPlateau;
  // In a map of a whole country, the places to try would be too far apart to find its mountains.
  const bool is_country = surface.cell_length() > 500 && surface.extent() > 300 * surface.cell_length();
  const Vec2 middle = is_country ? highest_country(surface) : Vec2(0);
  const Vec2 step = is_country ? surface.scale().cell : surface.half_size() / (kReach + 1.0);
  const auto starts = make_grid<BestStarts>(Int2(2 * kReach + 1), [&](int col, int row) {
    return best_starts_at(surface, surface.clamp(middle + Vec2(col - kReach, row - kReach) * step), rules,
                          is_real, is_plateau, is_country ? std::optional(middle) : std::nullopt);
  });
  BestStarts best;
  for (const BestStarts& each : starts.cells()) best.add(each);
  if (best.for_view.score == 0) return std::nullopt;
  // Without a coast, or a view that beats the best ride's, that ride is what the map has to offer.
  const bool is_grand = best.for_view.grandeur > std::max(kWorthSeeing, best.for_ride.grandeur) ||
                        surface.found_water() != nullptr;
  return is_grand || best.for_ride.score == 0 ? best.for_view.start : best.for_ride.start;
}

}  // namespace vantage
