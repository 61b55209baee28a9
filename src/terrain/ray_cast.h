// Ray casts and distance queries against the exact surface. Both are branch-and-bound searches, with the
// min-max quadtree as a bounding volume hierarchy.
#pragma once

#include <optional>

#include "terrain/surface.h"

namespace vantage {

/// How far along the ray, up to `limit`, it first meets the surface, from either side.
std::optional<double> cast_ray(const Surface& surface, const Ray& ray, double limit = kInfinity);

/// As cast_ray, but water over the map stops the ray too.
std::optional<double> cast_ray_at_floor(const Surface& surface, const Ray& ray, double limit = kInfinity);

/// A distance within which no ground lies: at least half of the true distance to the surface.
double clear_radius(const Surface& surface, const Vec3& point);

}  // namespace vantage
