#include "camera/viewpoint.h"

#include "terrain/ray_cast.h"
#include "viewing/frames.h"

namespace vantage {
namespace {

/// 1 at `ideal`, falling toward 0 over a few times `tolerance`.
double closeness(double value, double ideal, double tolerance) {
  return 1 / (1 + std::pow((value - ideal) / tolerance, 2));
}

std::optional<Vec2> summit_under(const Surface& surface, const Node& node,
                                 const std::function<bool(Vec2)>& is_real) {
  const Quadtree& tree = surface.tree();
  const float top = tree[tree.root()].highest;
  if (!tree.contains(node) || tree[node].highest != top) return std::nullopt;
  if (node.level > 0) {
    for (int quadrant = 0; quadrant < 4; ++quadrant) {
      if (const auto summit = summit_under(surface, node.child(quadrant), is_real)) return summit;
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

/// How good a picture one gets from `position`, facing the summit.
double scenic_score(const Surface& surface, const Vec2& position, const Vec3& summit, double eye_height) {
  const Vec3 eye = at_height(position, surface.floor_at(position) + eye_height);
  const double distance = glm::distance(position, on_map(summit));
  if (distance < surface.extent() / 20) return 0;
  const double heading = heading_of(on_map(summit - eye));

  // A rich view shows ground at many distances, and little of it close up.
  double depth = 0;
  for (const double turn : {-26, -13, 0, 13, 26}) {
    for (const double rise : {-0.04, 0.03, 0.1}) {
      const auto hit = cast_ray(surface, {eye, at_height(heading_direction(heading + turn), rise)});
      depth += hit ? std::min(std::sqrt(*hit / distance), 1.0) : 0.3;
    }
  }
  const Vec2 ahead = 3 * eye_height * heading_direction(heading);
  const Vec2 aside(-ahead.y, ahead.x);
  const auto slope_along = [&](const Vec2& step) {
    return (surface.floor_at(position + step) - surface.floor_at(position - step)) / (2 * glm::length(step));
  };
  const bool summit_in_sight = !cast_ray(surface, {eye, summit + eye_height * kWorldUp - eye}, 0.9);
  return depth * (summit_in_sight ? 1 : 0.4) * closeness((summit.y - eye.y) / distance, 0.17, 0.15) *
         closeness(slope_along(aside), 0, 0.06) * closeness(slope_along(ahead), -0.01, 0.1);
}

}  // namespace

double suitable_eye_height(const Surface& surface) {
  return round_number_below(std::min(std::max(2.0, 0.8 * surface.cell_length()), surface.extent() / 40));
}

double suitable_speed(const Surface& surface, double eye_height) {
  return two_digits_above(std::sqrt(surface.extent() / 150 * 4 * eye_height));
}

Vec2 find_summit(const Surface& surface, const std::function<bool(Vec2)>& is_real) {
  return summit_under(surface, surface.tree().root(), is_real).value_or(Vec2(0));
}

Viewpoint find_viewpoint(const Surface& surface, double eye_height,
                         const std::function<bool(Vec2)>& is_real) {
  constexpr int kReach = 8;  // Candidates to each side of the map's centre.
  if (surface.bounds().size().y == 0 && is_real({})) return {};
  const Vec2 peak = find_summit(surface, is_real);
  const Vec3 summit = at_height(peak, surface.height_at(peak));
  const double lowest_dry = surface.water().value_or(surface.bounds().low.y);
  Viewpoint best{peak, heading_of(-peak)};
  double best_score = 0;
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col) {
      const Vec2 position = Vec2(col, row) / (kReach + 1.0) * surface.half_size();
      if (!is_real(position)) continue;
      const double dryness = surface.height_at(position) > lowest_dry ? 1 : 0.05;
      const double score = dryness * scenic_score(surface, position, summit, eye_height);
      if (score > best_score) {
        best_score = score;
        best = {position, std::round(heading_of(peak - position))};
      }
    }
  }
  return best;
}

}  // namespace vantage
