#include "camera/viewpoint.h"

#include "terrain/ray_cast.h"
#include "viewing/frames.h"

namespace vantage {
namespace {

/// 1 at `ideal`, falling toward 0 over a few times `tolerance`.
double closeness(double value, double ideal, double tolerance) {
  return 1 / (1 + std::pow((value - ideal) / tolerance, 2));
}

std::optional<Vec2> summit_under(const Surface& surface, const Node& node, const PlaceTest& is_real) {
  const MinMaxQuadtree& tree = surface.tree();
  const float top = tree[tree.root()].highest;
  if (!tree.contains(node) || tree[node].highest != top) return std::nullopt;
  if (node.level > 0) {
    for (int quadrant = 0; quadrant < 4; ++quadrant) {
      if (auto summit = summit_under(surface, node.child(quadrant), is_real)) return summit;
    }
    return std::nullopt;
  }
  for (int row = node.first_sample().y; row <= tree.last_sample(node).y; ++row) {
    for (int col = node.first_sample().x; col <= tree.last_sample(node).x; ++col) {
      const Vec2 position = surface.position_of({col, row});
      if (surface.field().value(col, row) == top && is_real(position)) return position;
    }
  }
  return std::nullopt;
}

/// Near 1 where the ground is level enough to stand a camera on, at the scale that the camera feels.
double levelness(const Surface& surface, const Vec2& position, double eye_height) {
  const auto slope_along = [&](const Vec2& step) {
    return (surface.floor_at(position + step) - surface.floor_at(position - step)) / (2 * glm::length(step));
  };
  return closeness(std::hypot(slope_along({eye_height, 0}), slope_along({0, eye_height})), 0, 0.05);
}

/// How good a picture one gets from `position`, facing the summit.
double scenic_score(const Surface& surface, const Vec2& position, const Vec3& summit, double eye_height,
                    const PlaceTest& is_real) {
  const Vec3 eye = at_height(position, surface.floor_at(position) + eye_height);
  const double distance = glm::distance(position, on_map(summit));
  if (distance < surface.extent() / 20) return 0;
  const double heading = heading_of(on_map(summit - eye));

  // A rich view is an overlook: even its lower half shows ground that is far away.
  double depth = 0;
  for (const double turn : {-28, -10, 10, 28}) {
    for (const double rise : {-0.25, -0.12, 0.0, 0.08}) {
      const Ray sight{eye, at_height(heading_direction(heading + turn), rise)};
      const auto hit = cast_ray(surface, sight);
      if (!hit) depth += rise > 0 ? 0.3 : 0;
      if (hit && is_real(on_map(sight.at(*hit))))
        depth += std::min(std::sqrt(*hit / distance), 0.8) * (rise < 0 ? 2 : 1);
    }
  }
  const bool summit_in_sight = !cast_ray(surface, {eye, summit + eye_height * kWorldUp - eye}, 0.9);
  return first_view_appeal(surface, eye, heading) * depth * depth * (summit_in_sight ? 1 : 0.4) *
         closeness((summit.y - eye.y) / distance, 0.17, 0.12);
}

/// Of a few places in one square of the map, the best to stand on: level, and high for its square.
std::pair<Vec2, double> best_stand(const Surface& surface, const Vec2& centre, const Vec2& reach,
                                   double eye_height, const PlaceTest& is_real) {
  constexpr int kTries = 4;  // To each side.
  const double lowest_dry = surface.water().value_or(surface.bounds().low.y);
  std::pair best(centre, 0.0);
  double best_merit = -kInfinity;
  for (int row = -kTries; row <= kTries; ++row) {
    for (int col = -kTries; col <= kTries; ++col) {
      const Vec2 position = centre + Vec2(col, row) * reach / double{kTries};
      if (!is_real(position)) continue;
      const double height = surface.height_at(position);
      const double fitness = levelness(surface, position, eye_height) * (height > lowest_dry ? 1 : 0.05);
      const double merit = fitness + height / glm::length(reach);
      if (merit <= best_merit) continue;
      best_merit = merit;
      best = {position, fitness};
    }
  }
  return best;
}

}  // namespace

double suitable_eye_height(const Surface& surface, Ride ride) {
  const double cells = ride == Ride::kLow ? 0.35 : 0.8;
  return round_number_below(std::min(std::max(2.0, cells * surface.cell_length()), surface.extent() / 40));
}

double suitable_speed(const Surface& surface, double eye_height, Ride ride) {
  constexpr double kEyeHeightsASecond = 7;  // Any faster, and the bumps of a low ride become a shake.
  const double brisk = std::sqrt(surface.extent() / 150 * 4 * eye_height);
  return two_digits_above(ride == Ride::kLow ? std::min(brisk, kEyeHeightsASecond * eye_height) : brisk);
}

// The sun starts in the south.
double lighting_appeal(double heading) { return 1 - 0.6 * closeness(signed_angle(heading - 160), 0, 40); }

double first_view_appeal(const Surface& surface, const Vec3& eye, double heading) {
  // High ground is bare or white.
  const double eye_height = eye.y - surface.floor_at(on_map(eye));
  const double share_of_relief = (eye.y - surface.bounds().low.y) / (surface.bounds().size().y + eye_height);
  return lighting_appeal(heading) * (1 - 0.8 * glm::smoothstep(0.35, 0.55, share_of_relief));
}

Vec2 find_summit(const Surface& surface, const PlaceTest& is_real) {
  return summit_under(surface, surface.tree().root(), is_real).value_or(Vec2(0));
}

Viewpoint find_overlook(const Surface& surface, double eye_height, const PlaceTest& is_real) {
  constexpr int kReach = 10;  // Squares to each side of the map's centre.
  if (surface.bounds().size().y == 0 && is_real({})) return {};
  const Vec2 peak = find_summit(surface, is_real);
  const Vec3 summit = at_height(peak, surface.height_at(peak));

  Viewpoint best{peak, heading_of(-peak)};
  double best_score = 0;
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col) {
      const Vec2 square = surface.half_size() / (kReach + 1.0);
      const auto [position, fitness] =
          best_stand(surface, Vec2(col, row) * square, square / 2.0, eye_height, is_real);
      const double score =
          fitness > 0 ? fitness * scenic_score(surface, position, summit, eye_height, is_real) : 0;
      if (score > best_score) {
        best_score = score;
        best = {position, std::round(heading_of(peak - position))};
      }
    }
  }
  return best;
}

}  // namespace vantage
