#include "terrain/ray_cast.h"

#include <array>

namespace vantage {
namespace {

using Triangle = std::array<Vec3, 3>;

template <class Visit>
void for_each_triangle(const Surface& surface, const Node& leaf, const Visit& visit) {
  const Int2 first = leaf.first_sample();
  const Int2 last = surface.tree().last_sample(leaf);
  for (int row = first.y; row < last.y; ++row) {
    for (int col = first.x; col < last.x; ++col) {
      const Vec3 north_west = surface.sample_point({col, row});
      const Vec3 south_east = surface.sample_point({col + 1, row + 1});
      visit(Triangle{north_west, south_east, surface.sample_point({col + 1, row})});
      visit(Triangle{north_west, surface.sample_point({col, row + 1}), south_east});
    }
  }
}

/// Lowers `best` to the least cost of any triangle under `node`. A box's cost must not exceed that of
/// a triangle in it; boxes are opened cheapest first, and only while they could still win.
template <class BoxCost, class TriangleCost>
void find_least(const Surface& surface, const Node& node, const BoxCost& box_cost,
                const TriangleCost& triangle_cost, double& best) {
  if (node.level == 0) {
    for_each_triangle(surface, node,
                      [&](const Triangle& each) { best = std::min(best, triangle_cost(each)); });
    return;
  }
  std::array<std::pair<double, int>, 4> order;
  for (int quadrant = 0; quadrant < 4; ++quadrant) {
    const Node child = node.child(quadrant);
    order[quadrant] = {surface.tree().contains(child) ? box_cost(surface.bounds(child)) : kInfinity,
                       quadrant};
  }
  std::sort(order.begin(), order.end());
  for (const auto& [cost, quadrant] : order) {
    if (cost < best) find_least(surface, node.child(quadrant), box_cost, triangle_cost, best);
  }
}

/// Where a ray enters a box, or infinity.
double entry_distance(const Ray& ray, const Box& box) {
  const double margin = 1e-9 * glm::length(box.size());  // Rounding must not let a ray slip between boxes.
  double enter = 0;
  double leave = kInfinity;
  for (int axis = 0; axis < 3; ++axis) {
    const double to_low = box.low[axis] - margin - ray.origin[axis];
    const double to_high = box.high[axis] + margin - ray.origin[axis];
    if (ray.direction[axis] == 0) {
      if (to_low > 0 || to_high < 0) return kInfinity;
      continue;
    }
    enter = std::max(enter, std::min(to_low / ray.direction[axis], to_high / ray.direction[axis]));
    leave = std::min(leave, std::max(to_low / ray.direction[axis], to_high / ray.direction[axis]));
  }
  return enter <= leave ? enter : kInfinity;
}

Vec3 normal_of(const Triangle& triangle) {
  return glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
}

/// Whether a point, dropped along the normal, lands in the triangle or within rounding of it.
bool lies_over(const Triangle& triangle, const Vec3& normal, const Vec3& point) {
  for (int side = 0; side < 3; ++side) {
    const Vec3 edge = triangle[(side + 1) % 3] - triangle[side];
    if (glm::dot(glm::cross(edge, point - triangle[side]), normal) < -1e-9 * glm::dot(normal, normal)) {
      return false;
    }
  }
  return true;
}

double hit_distance(const Ray& ray, const Triangle& triangle) {
  const Vec3 normal = normal_of(triangle);
  const double approach = glm::dot(ray.direction, normal);
  if (approach == 0) return kInfinity;
  const double distance = glm::dot(triangle[0] - ray.origin, normal) / approach;
  return distance >= 0 && lies_over(triangle, normal, ray.at(distance)) ? distance : kInfinity;
}

double distance_between(const Vec3& point, const Triangle& triangle) {
  const Vec3 normal = normal_of(triangle);
  if (lies_over(triangle, normal, point))
    return std::abs(glm::dot(point - triangle[0], glm::normalize(normal)));
  double nearest = kInfinity;
  for (int side = 0; side < 3; ++side) {
    const Vec3 edge = triangle[(side + 1) % 3] - triangle[side];
    const double along = std::clamp(glm::dot(point - triangle[side], edge) / glm::dot(edge, edge), 0.0, 1.0);
    nearest = std::min(nearest, glm::distance(point, triangle[side] + along * edge));
  }
  return nearest;
}

}  // namespace

std::optional<double> cast_ray(const Surface& surface, const Ray& ray, double limit) {
  double nearest = limit;
  find_least(
      surface, surface.tree().root(), [&](const Box& box) { return entry_distance(ray, box); },
      [&](const Triangle& triangle) { return hit_distance(ray, triangle); }, nearest);
  return nearest < limit ? std::optional(nearest) : std::nullopt;
}

std::optional<double> cast_ray_at_floor(const Surface& surface, const Ray& ray, double limit) {
  const std::optional<double> ground = cast_ray(surface, ray, limit);
  if (!surface.water() || ray.direction.y >= 0) return ground;
  const double water = (*surface.water() - ray.origin.y) / ray.direction.y;
  const bool meets_water =
      water >= 0 && water < ground.value_or(limit) && surface.contains(on_map(ray.at(water)));
  return meets_water ? water : ground;
}

// Counting boxes at twice their distance skips all that could not halve the answer. From high over a
// plain, an exact search would open thousands of boxes that are all about equally far.
double clear_radius(const Surface& surface, const Vec3& point) {
  double doubled = kInfinity;
  find_least(
      surface, surface.tree().root(), [&](const Box& box) { return 2 * box.distance_to(point); },
      [&](const Triangle& triangle) { return distance_between(point, triangle); }, doubled);
  return doubled / 2;
}

}  // namespace vantage
