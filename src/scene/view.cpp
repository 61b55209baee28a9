#include "scene/view.h"

#include "terrain/ray_cast.h"

namespace vantage {
namespace {

/// As far out as is sure to be clear of the ground, in round numbers that seldom change.
double fitted_near(const Lens& lens, double aspect, const CameraState& camera, const CameraRules& rules,
                   const Surface& surface) {
  const Vec3& eye = camera.frame.origin;
  double clear = clear_radius(surface, eye);
  if (surface.water()) clear = std::min(clear, std::abs(eye.y - *surface.water()));
  if (camera.mode == CameraMode::kDrive && !camera.as_given) clear = std::min(clear, rules.eye_height / 4);
  const ViewVolume at_one_metre = symmetric_volume(lens.fov, aspect, 1, 1, 2);
  const double corner_distance = glm::length(Vec3(at_one_metre.r, at_one_metre.t, 1));
  return round_number_below(std::max(clear, rules.eye_height / 1000) / corner_distance);
}

/// Past the map's furthest corner, whichever way the camera turns.
double fitted_far(const Vec3& eye, const Surface& surface) {
  const Box bounds = surface.bounds();
  const double furthest = glm::length(glm::max(eye - bounds.low, bounds.high - eye));
  return two_digits_above(1.01 * std::max(furthest, glm::length(bounds.size())));
}

/// Whether the surface crosses the near plane's window, or the space between it and the eye.
bool near_cuts_ground(const Pipeline& pipeline, const ViewVolume& volume, const Surface& surface) {
  constexpr int kReach = 3;  // Probes to each side of the window's centre.
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col) {
      const Ray sight =
          ray_through(pipeline, Vec2(pipeline.viewport.x, pipeline.viewport.y) +
                                    pipeline.viewport.size() * (Vec2(col, row) / (2.0 * kReach) + 0.5));
      const Vec2 position = on_map(sight.origin);
      if (surface.contains(position) && sight.origin.y < surface.height_at(position)) return true;
      if (cast_ray(surface, {sight.origin, -sight.direction}, volume.n / (volume.f - volume.n))) return true;
    }
  }
  return false;
}

}  // namespace

View make_view(const Lens& lens, const CameraState& camera, const CameraRules& rules, const Surface& surface,
               Int2 image_size) {
  const Viewport viewport = lens.viewport.value_or(Viewport{0, 0, image_size.x, image_size.y});
  const double n = lens.z_near ? *lens.z_near
                               : std::min(fitted_near(lens, viewport.aspect(), camera, rules, surface),
                                          lens.z_far.value_or(kInfinity) / 2);
  const double f = lens.z_far.value_or(std::max(fitted_far(camera.frame.origin, surface), 2 * n));
  const ViewVolume volume = symmetric_volume(lens.fov, viewport.aspect(), n, n, f);
  const Pipeline pipeline{camera.frame, frustum(volume), viewport, lens.depth_range};
  return {image_size, volume, pipeline, near_cuts_ground(pipeline, volume, surface)};
}

std::optional<Vec3> pick_floor(const Pipeline& pipeline, const Surface& surface, const Vec2& window) {
  if (!pipeline.viewport.contains(window)) return std::nullopt;
  const Ray sight = ray_through(pipeline, window);
  const std::optional<double> hit = cast_ray_at_floor(surface, sight, 1);
  return hit ? std::optional(sight.at(*hit)) : std::nullopt;
}

}  // namespace vantage
