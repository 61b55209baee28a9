#include "stage/framing.h"

#include "camera/ascent.h"
#include "camera/descent.h"

namespace vantage {
namespace {

/// From the ground, the lower half of a parallel view would be under it.
void rise_above_subject(Stage& stage) {
  constexpr double kPitch = -25;
  const CameraState& camera = stage.camera;
  const Vec3 subject =
      at_height(on_map(camera.subject()), stage.surface().floor_at(on_map(camera.subject())));
  const Frame above = frame_at(subject, {attitude_of(camera.frame).heading, kPitch});
  stage.camera = start_looking({subject + camera.subject_distance * above.w, subject}, CameraMode::kOrbit);
}

/// Only what decides the view volume. The viewport and the depth settings stay as they now are.
void restore_projection(Lens& lens, const Lens& before) {
  lens.projection = before.projection;
  lens.fov = before.fov;
  lens.fov_across = before.fov_across;
  lens.bounds = before.bounds;
  lens.z_near = before.z_near;
  lens.z_far = before.z_far;
}

}  // namespace

void choose_mode(Stage& stage, CameraMode mode) {
  const bool lands =
      mode == CameraMode::kDrive && stage.camera.mode != mode && !is_parallel(stage.scene.lens.projection);
  if (is_parallel(stage.scene.lens.projection) && mode != CameraMode::kOrbit) {
    const std::optional<BeforeParallel>& before = stage.before_parallel;
    restore_projection(stage.scene.lens, before ? before->lens : Lens{});
    if (before && stage.camera.as_given) {
      stage.camera = before->camera;
    } else if (mode == CameraMode::kDrive && !stage.is_driving()) {
      const Surface surface = stage.surface();
      const Vec2 spot = surface.clamp(on_map(stage.camera.subject()));
      stage.camera.frame.origin = at_height(spot, surface.floor_at(spot) + 30 * stage.rules().eye_height);
    }
  }
  const bool keeps_pose = stage.camera.as_given && stage.camera.mode != CameraMode::kDrive;
  if (stage.camera.ascent && stage.camera.mode == mode) return;
  stage.set_mode(mode);
  if (lands) glide_to_safe_ground(stage.camera, stage.surface(), stage.rules());
  if (mode == CameraMode::kDrive || keeps_pose || is_parallel(stage.scene.lens.projection)) return;
  stage.camera.ascent = plan_ascent(stage.camera, stage.surface(), stage.rules());
  if (stage.camera.ascent) stage.camera.as_given = false;
}

void set_projection(Stage& stage, const View& view, Projection projection) {
  Lens& lens = stage.scene.lens;
  if (!is_parallel(lens.projection)) stage.before_parallel = {lens, stage.camera};
  if (!is_parallel(lens.projection) && stage.camera.mode != CameraMode::kOrbit && !stage.camera.as_given) {
    stage.camera = focus_on_ground(stage.camera, stage.surface());
  }
  if (is_parallel(projection) && !is_parallel(lens.projection) && stage.is_driving())
    rise_above_subject(stage);
  if (is_wide_angle(projection)) {
    lens.bounds.reset();
    lens.fov = projection == Projection::kMercator ? 110 : 150;  // Both over 200 degrees wide at 16:9.
    if (projection == Projection::kContentPreserving)
      lens.fov = 100;  // About 160 across: lines can be straight.
    lens.fov_across = false;
  } else if (is_wide_angle(lens.projection)) {
    lens.fov = Lens().fov;
    lens.fov_across = false;
  } else if (lens.bounds) {
    // By way of the window that the bounds cut at the subject's depth.
    const double n = view.volume.n > 0 ? view.volume.n : 1;
    const double distance = stage.camera.subject_distance;
    const auto magnification = [&](Projection each) { return is_parallel(each) ? 1 : distance / n; };
    const auto slid = [&](Projection each) {
      return Vec2(oblique_shear(slant_of(each)) * Vec4(0, 0, -distance, 1));
    };
    lens.bounds = lens.bounds->scaled(magnification(lens.projection))
                      .shifted(slid(projection) - slid(lens.projection))
                      .scaled(1 / magnification(projection));
    if (!is_parallel(projection) || lens.z_near) lens.z_near = n;
  }
  lens.projection = projection;
}

void dolly_zoom(Stage& stage, double fov) {
  Lens& lens = stage.scene.lens;
  CameraState& camera = stage.camera;
  if (camera.mode != CameraMode::kOrbit) stage.set_mode(CameraMode::kOrbit);
  const double retreat = dolly_distance(camera.subject_distance, lens.fov, fov) - camera.subject_distance;
  camera.frame.origin += retreat * camera.frame.w;
  camera.subject_distance += retreat;
  camera.as_given = false;
  lens.fov = fov;
  lens.z_near = lens.z_far = std::nullopt;
}

void apply_preset(Stage& stage, Preset preset, double aspect) {
  const std::array toward_eye{Vec3(0, 1, 0), Vec3(0, 0, 1), Vec3(1, 0, 0), glm::normalize(Vec3(1, 1, 1))};
  Lens& lens = stage.scene.lens;
  if (!is_parallel(lens.projection)) stage.before_parallel = {lens, stage.camera};
  if (!is_parallel(lens.projection) || preset == Preset::kIsometric)
    lens.projection = Projection::kOrthographic;
  const Box bounds = stage.surface().bounds();
  const double distance = glm::length(bounds.size());
  stage.camera = start_looking({bounds.centre() + distance * toward_eye[static_cast<std::size_t>(preset)],
                                bounds.centre(), preset == Preset::kTop ? Vec3(0, 0, -1) : kWorldUp},
                               CameraMode::kOrbit);
  const Mat4 window_from_offset =
      oblique_shear(slant_of(lens.projection)) * view_rotation(stage.camera.frame);
  double half_height = 0;
  for (int corner = 0; corner < 8; ++corner) {
    const Vec2 offset = window_from_offset * Vec4(bounds.corner(corner) - bounds.centre(), 0);
    half_height = std::max({half_height, std::abs(offset.x) / aspect, std::abs(offset.y)});
  }
  lens.fov = glm::degrees(2 * std::atan(1.08 * half_height / distance));
  lens.fov_across = false;
  lens.bounds.reset();
  lens.z_near = lens.z_far = std::nullopt;
}

void fit_near_and_far(Stage& stage, const View& view) {
  Lens& lens = stage.scene.lens;
  lens.z_near = lens.z_far = std::nullopt;
  if (lens.bounds && lens.projection == Projection::kPerspective) {
    // The bounds lie on the near plane, so they shrink with it.
    lens.z_near = std::min(view.volume.n, round_number_below(stage.rules().eye_height / 20));
    lens.bounds = lens.bounds->scaled(*lens.z_near / view.volume.n);
  }
}

}  // namespace vantage
