#include "stage/plane_scale.h"

namespace vantage {

PlaneScale::PlaneScale(CutPlane plane, const View& view, const Surface& surface) {
  constexpr double kLogarithmic = 1e-3;  // As the power nears 0, the scale becomes the logarithm's.
  constexpr double kLeast = 0.001;
  const Frame& camera = view.pipeline.camera;
  const Box map = surface.bounds();
  const double height = camera.origin.y - surface.floor_at(on_map(camera.origin));
  const double nearest = std::max({height, map.distance_to(camera.origin), 10 * kLeast});
  double furthest = std::max(2 * nearest, view.wide_angle ? surface.extent() : 0);
  for (int corner = 0; corner < 8; ++corner)
    furthest = std::max(furthest, glm::dot(map.corner(corner) - camera.origin, camera.forward()));
  const double most = 4 * std::max({surface.extent(), furthest, 2.5});

  // Near also decides the depth buffer's precision, long before it cuts anything, so it keeps more room
  // below.
  const bool is_near = plane == CutPlane::kNear;
  const Interval ground = is_near ? Interval{0.34, 0.96} : Interval{0.08, 0.9};
  stretches_ = {{{{0, ground.low}, {kLeast, nearest}, kLogarithmic},
                 {ground, {nearest, furthest}, is_near ? 0.1 : 0.35},
                 {{ground.high, 1}, {furthest, most}, kLogarithmic}}};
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
