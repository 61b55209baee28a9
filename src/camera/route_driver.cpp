#include "camera/route_driver.h"

namespace vantage {

std::optional<Intent> RouteDriver::steer(const GroundLine& route, const CameraState& camera,
                                         const CameraRules& rules) {
  constexpr double kFullLockDegrees = 14;
  const Vec2 here = on_map(camera.frame.origin);
  const double lead =
      std::max({0.08 * rules.speed + 0.22 * camera.velocity.z, 1e-4 * route.span(), rules.eye_height});
  const auto way_to = [&](double ahead) { return on_map(route.at(along + ahead)) - here; };
  // Only ever forward, so that it does not skip to the next leg of a switchback.
  while (along < route.span() && glm::length(way_to(0)) < lead) along += lead / 8;
  if (along >= route.span() && glm::length(way_to(0)) < lead) return std::nullopt;

  const auto turn_to = [&](double ahead) {
    return signed_angle(heading_of(way_to(ahead)) - camera.attitude.heading);
  };
  // It brakes for a bend that is coming, and turns on the spot in a hairpin.
  const double coming = std::max(std::abs(turn_to(0.25 * rules.speed)), std::abs(turn_to(0.5 * rules.speed)));
  const double throttle = (1 - glm::smoothstep(10.0, 50.0, std::abs(turn_to(0)))) *
                          (1 - 0.75 * glm::smoothstep(5.0, 40.0, coming));
  return Intent{.throttle = {0, 0, throttle}, .steer = std::clamp(turn_to(0) / kFullLockDegrees, -1.0, 1.0)};
}

}  // namespace vantage
