#include "stage/plane_scale.h"

#include "terrain/ray_cast.h"

namespace vantage {

Interval ground_in_sight(const View& view, const Surface& surface) {
  const Int2 rays(9, 40);
  const Frame& camera = view.pipeline.camera;
  const Viewport& viewport = view.pipeline.viewport;
  const double depth = view.volume.f - view.volume.n;
  Interval seen{kInfinity, 0};
  for (int ray = 0; ray < rays.x * rays.y; ++ray) {
    const Vec2 share = (Vec2(Int2(ray % rays.x, ray / rays.x)) + 0.5) / Vec2(rays);
    const Ray sight = view.sight_through(Vec2(viewport.x, viewport.y) + viewport.size() * share);
    const std::optional<double> hit =
        cast_ray_at_floor(surface, {sight.at(-view.volume.n / depth), sight.direction / depth});
    if (hit) seen = {std::min(seen.low, *hit), std::max(seen.high, *hit)};
  }
  if (seen.low <= seen.high) return seen;
  const double distance = surface.bounds().distance_to(camera.origin);
  return {distance, distance + surface.extent()};
}

PlaneScale::PlaneScale(CutPlane plane, const Interval& ground, double extent) {
  constexpr double kLogarithmic = 1e-3;  // As the power nears 0, the scale becomes the logarithm's.
  constexpr double kLeast = 0.001;
  const double nearest = std::max(0.85 * ground.low, 10 * kLeast);
  const double furthest = std::max(1.1 * ground.high, 1.2 * nearest);
  const double most = 4 * std::max({extent, furthest, 2.5});

  // Near also decides the depth buffer's precision, long before it cuts anything, so it keeps more room
  // below.
  const bool is_near = plane == CutPlane::kNear;
  const Interval over = is_near ? Interval{0.34, 0.96} : Interval{0.08, 0.9};
  stretches_ = {{{{0, over.low}, {kLeast, nearest}, kLogarithmic},
                 {over, {nearest, furthest}, is_near ? 0.1 : 0.45},
                 {{over.high, 1}, {furthest, most}, kLogarithmic}}};
}

double PlaneScale::distance_at(double share) const {
  const auto& [shares, distances, power] = stretches_.at(share < stretches_[1].shares.low   ? 0
                                                         : share < stretches_[2].shares.low ? 1
                                                                                            : 2);
  const double along = (shares.clamp(share) - shares.low) / shares.span();
  const double distance =
      std::pow(glm::mix(std::pow(distances.low, power), std::pow(distances.high, power), along), 1 / power);
  const double decimals = 2 - std::floor(std::log10(distance));
  const double unit =
      std::pow(10, std::abs(decimals));  // A whole number, so that the result is as one would type it.
  return decimals > 0 ? std::round(distance * unit) / unit : std::round(distance / unit) * unit;
}

double PlaneScale::share_at(double distance) const {
  const auto& [shares, distances, power] = stretches_.at(distance < stretches_[1].distances.low   ? 0
                                                         : distance < stretches_[2].distances.low ? 1
                                                                                                  : 2);
  const Interval raised{std::pow(distances.low, power), std::pow(distances.high, power)};
  return shares.low +
         shares.span() * (std::pow(distances.clamp(distance), power) - raised.low) / raised.span();
}

}  // namespace vantage
