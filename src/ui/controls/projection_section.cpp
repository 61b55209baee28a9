#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_zoom(Lens& lens, Requests& requests) {
  const DisabledScope unless_it_has_a_fov(lens.projection != Projection::kPerspective || lens.bounds);
  const Interval fovs = ranges::kFov.slider;
  double millimetres = focal_length_from_fov(std::min(lens.fov, 179.0));
  if (slider("Focal length", millimetres,
             {{focal_length_from_fov(fovs.high), focal_length_from_fov(fovs.low)}, "%.1f mm", true},
             "The field of view as a lens on a 24 mm high frame: fov = 2 atan(24 / 2d)."))
    lens.fov = fov_from_focal_length(millimetres);
  double fov = lens.fov;
  if (slider("Dolly zoom", fov, {ranges::kDollyFov.slider, "%.1f°", true},
             "Changes the field of view and moves the eye, so that the subject keeps its size. Narrow is "
             "nearly parallel."))
    requests.add(request::DollyZoom{fov});
}

void draw_bounds(Lens& lens, const ViewVolume& volume) {
  const DisabledScope unless_a_matrix(is_wide_angle(lens.projection));
  std::array across{volume.l, volume.r};
  std::array upward{volume.b, volume.t};
  const double step = (volume.t - volume.b) / 200;
  const char* help = "The view window, as glFrustum and glOrtho take it. Unequal sides put it off axis.";
  bool changed = numbers("Left, right", across, step, help);
  changed |= numbers("Bottom, top", upward, step, help);
  if (changed) {
    lens.bounds = Bounds{across[0], across[1], upward[0], upward[1]};
    if (!is_parallel(lens.projection)) lens.z_near = volume.n;  // A frustum's window lies on the near plane.
  }
  const DisabledScope unless_bounded(!lens.bounds);
  if (button("Forget these sides, and use FOV again", "The view is centred again.", shared_width(1)))
    lens.bounds.reset();
}

}  // namespace

void draw_zoom_and_dolly(const Stage& stage, Requests& requests) {
  Lens edited = stage.scene.lens;
  draw_zoom(edited, requests);
  requests.add_if_changed(stage.scene.lens, edited);
  const CameraState& camera = stage.camera;
  const double size = stage.rules().eye_height;
  double distance = camera.subject_distance;
  if (slider("Dolly", distance, {{2 * size, 40 * size}, "%.1f m", true},
             "Moves the eye along its gaze, and leaves the lens alone."))
    requests.add(request::PlaceCamera{
        {camera.subject() + distance * camera.frame.w, camera.subject(), camera.frame.v}});
}

void draw_projection_section(const Lens& lens, const View& view, bool is_driving, Requests& requests) {
  Projection chosen = lens.projection;
  if (choice("Kind", chosen, kProjectionNames, "How eye space is flattened. The subject stays in view.")) {
    requests.add(request::SetProjection{chosen});
    if (is_driving && is_parallel(chosen) && !is_parallel(lens.projection)) {
      requests.add(Message{
          .text =
              "From the ground, half of a parallel view is under it, so the camera now orbits the same spot. "
              "Drive goes back.",
          .seconds_left = 7});
    }
  }
  Lens edited = lens;
  draw_zoom(edited, requests);
  draw_bounds(edited, view.volume);
  requests.add_if_changed(lens, edited);
  constexpr std::array kPresets{"Top", "Front", "Side", "Isometric"};
  constexpr std::array kHelp{"The whole map in parallel, from above.",
                             "The whole map in parallel, from the south.",
                             "The whole map in parallel, from the east.",
                             "The whole map in parallel, with x, y and z shortened alike."};
  text("See the whole map from:");
  if (const auto preset = button_row(kPresets, kHelp))
    requests.add(request::ApplyPreset{static_cast<Preset>(*preset)});
  if (is_wide_angle(lens.projection))
    note("This is not a matrix: the scene is drawn on a cube round the eye, and resampled.");
}

}  // namespace vantage
