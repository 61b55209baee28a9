#include "stage/view.h"

#include "terrain/mesh/ground_mesh.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

/// As far out as is sure to be clear of the ground, in round numbers that seldom change.
double fitted_near(const Lens& lens, double aspect, const CameraState& camera, const CameraRules& rules,
                   const Surface& surface) {
  if (lens.bounds && lens.projection == Projection::kPerspective)
    return 1;  // The bounds lie on it, so it must stay put.
  const Vec3& eye = camera.frame.origin;
  double clear = clear_radius(surface, eye);
  if (surface.water()) clear = std::min(clear, std::abs(eye.y - *surface.water()));
  if (is_parallel(lens.projection) || (camera.mode == CameraMode::kDrive && !camera.as_given)) {
    clear = std::min(clear, rules.eye_height / 4);
  }
  const ViewVolume at_one_metre = lens.projection == Projection::kPerspective
                                      ? symmetric_volume(lens.fov, aspect, 1, 1, 2)
                                      : ViewVolume{};
  const double corner_distance = glm::length(Vec3(at_one_metre.r, at_one_metre.t, 1));
  return round_number_below(std::max(clear, rules.eye_height / 1000) / corner_distance);
}

/// Past the map's furthest corner, whichever way the camera turns.
double fitted_far(const Vec3& eye, const Surface& surface) {
  const Box bounds = surface.bounds();
  const double furthest = glm::length(glm::max(eye - bounds.low, bounds.high - eye));
  return two_digits_above(1.01 * std::max(furthest, glm::length(bounds.size())));
}

ViewVolume volume_of(const Lens& lens, double aspect, double subject_distance, double n, double f) {
  if (is_wide_angle(lens.projection)) return {-n, n, -n, n, n, f};
  if (lens.bounds)
    return {lens.bounds->left, lens.bounds->right, lens.bounds->bottom, lens.bounds->top, n, f};
  if (!is_parallel(lens.projection)) return symmetric_volume(lens.fov, aspect, n, n, f);
  // As large as the perspective view is at the subject, and centred on where the subject slides to.
  const ViewVolume centred = symmetric_volume(lens.fov, aspect, subject_distance, n, f);
  const Vec2 shift = oblique_shear(slant_of(lens.projection)) * Vec4(0, 0, -subject_distance, 1);
  return {centred.l + shift.x, centred.r + shift.x, centred.b + shift.y, centred.t + shift.y, n, f};
}

/// A parallel view is as wide at the eye as anywhere, so its near plane may have to go behind the eye.
double near_behind_map(const Frame& camera, const Surface& surface) {
  double behind = surface.extent() / 100;
  Box block = surface.bounds();
  block.low.y = wall_base(surface);
  for (int corner = 0; corner < 8; ++corner)
    behind = std::max(behind, glm::dot(block.corner(corner) - camera.origin, camera.w));
  return -two_digits_above(1.01 * behind);
}

Mat4 projection_of(const Lens& lens, const ViewVolume& volume) {
  const Mat4 usual =
      is_parallel(lens.projection) ? oblique(volume, slant_of(lens.projection)) : frustum(volume);
  return lens.reversed_z ? depth_reversal() * usual : usual;
}

/// Mercator's poles are infinitely far off, so for it 180 degrees or more can only be meant across the
/// picture.
double vertical_fov(const Lens& lens, double aspect) {
  const bool is_mercator = lens.projection == Projection::kMercator;
  if (!lens.fov_across && !(is_mercator && lens.fov >= 180)) return lens.fov;
  const double half = glm::radians(lens.fov) / 2;
  if (is_mercator) return glm::degrees(2 * std::atan(std::sinh(std::min(half / aspect, 20.0))));
  if (is_wide_angle(lens.projection)) return glm::degrees(4 * std::atan(std::tan(half / 2) / aspect));
  return glm::degrees(2 * std::atan(std::tan(half) / aspect));
}

std::optional<WideAngle> wide_angle_of(const Lens& lens, double aspect) {
  switch (lens.projection) {
    case Projection::kStereographic:
    case Projection::kContentPreserving: return WideAngle{WideAngle::Kind::kStereographic, lens.fov, aspect};
    case Projection::kMercator: return WideAngle{WideAngle::Kind::kMercator, lens.fov, aspect};
    default: return std::nullopt;
  }
}

/// Whether ground lies behind the near plane, along a spread of lines of sight.
bool near_cuts_ground(const View& view, const Surface& surface) {
  constexpr int kReach = 3;  // Lines to each side of the viewport's centre.
  const Viewport& viewport = view.pipeline.viewport;
  const double back_to_eye =
      view.pipeline.is_parallel() ? kInfinity : view.volume.n / (view.volume.f - view.volume.n);
  const Vec3& eye = view.pipeline.camera.origin;
  const double clear = view.pipeline.is_parallel() ? 0 : clear_radius(surface, eye);
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col) {
      const Ray sight = view.sight_through(Vec2(viewport.x, viewport.y) +
                                           viewport.size() * (Vec2(col, row) / (2.0 * kReach) + 0.5));
      const Vec2 position = on_map(sight.origin);
      if (surface.contains(position) && sight.origin.y < surface.height_at(position)) return true;
      if (glm::distance(sight.origin, eye) < clear) continue;
      if (cast_ray(surface, {sight.origin, -sight.direction}, back_to_eye)) return true;
    }
  }
  return false;
}

bool far_cuts_map(const View& view, const Surface& surface) {
  for (int corner = 0; corner < 8; ++corner) {
    if (!view.trace(surface.bounds().corner(corner)).within.back()) return true;
  }
  return false;
}

}  // namespace

Slant slant_of(Projection projection) {
  switch (projection) {
    case Projection::kCavalier: return kCavalierSlant;
    case Projection::kCabinet: return kCabinetSlant;
    default: return {};
  }
}

Pipeline View::face_pipeline(int face, int side) const {
  Pipeline result = pipeline;
  result.camera = cube_face_camera(pipeline.camera, face);
  result.viewport = {0, 0, side, side};
  return result;
}

Ray View::sight_through(const Vec2& window) const {
  if (!wide_angle) return ray_through(pipeline, window);
  const Vec3 in_eye = wide_angle->direction_at(pipeline.viewport.ndc_at(window));
  const Vec3 to_face =
      world_from_frame(pipeline.camera) * Vec4(in_eye / std::abs(in_eye[cube_face_of(in_eye) / 2]), 0);
  return {pipeline.camera.origin + volume.n * to_face, (volume.f - volume.n) * to_face};
}

Trace View::trace(const Vec3& world) const {
  Trace ahead = trace_point(pipeline, world);
  if (!wide_angle) return ahead;
  Trace result = trace_point(face_pipeline(cube_face_of(ahead.eye), 1), world);
  result.eye = ahead.eye;
  if (!result.ndc) return result;
  const Vec3 ndc(wide_angle->ndc_of(ahead.eye), result.ndc->z);
  result.within = {ndc.x >= -1, ndc.x <= 1, ndc.y >= -1, ndc.y <= 1, result.within[4], result.within[5]};
  result.ndc = ndc;
  result.window = pipeline.window_from_ndc() * Vec4(ndc, 1);
  return result;
}

View make_view(Lens lens, const CameraState& camera, const CameraRules& rules, const Surface& surface,
               Int2 image_size, const Viewport& area) {
  const Viewport viewport = lens.viewport.value_or(area);
  const double aspect = lens.aspect.value_or(viewport.aspect());
  lens.fov = vertical_fov(lens, aspect);
  const double n = lens.z_near ? *lens.z_near
                               : std::min(fitted_near(lens, aspect, camera, rules, surface),
                                          lens.z_far.value_or(kInfinity) / 2);
  const double f = lens.z_far.value_or(std::max(fitted_far(camera.frame.origin, surface), 2 * n));

  View view{image_size, lens.projection, lens.depth_format,
            volume_of(lens, aspect, camera.subject_distance, n, f)};
  view.pipeline = {camera.frame, projection_of(lens, view.volume), viewport, lens.depth_range,
                   lens.reversed_z};
  view.wide_angle = wide_angle_of(lens, aspect);
  view.near_cuts_ground = near_cuts_ground(view, surface);
  if (view.near_cuts_ground && !lens.z_near && is_parallel(lens.projection)) {
    view.volume.n = near_behind_map(camera.frame, surface);
    view.pipeline.clip_from_eye = projection_of(lens, view.volume);
    view.near_cuts_ground = false;
  }
  view.far_cuts_map = far_cuts_map(view, surface);
  return view;
}

std::optional<Vec3> pick(const View& view, const Surface& surface, const Vec2& window, PickTarget target) {
  if (!view.pipeline.viewport.contains(window)) return std::nullopt;
  const Ray sight = view.sight_through(window);
  const std::optional<double> hit =
      target == PickTarget::kGround ? cast_ray(surface, sight, 1) : cast_ray_at_floor(surface, sight, 1);
  return hit ? std::optional(sight.at(*hit)) : std::nullopt;
}

}  // namespace vantage
