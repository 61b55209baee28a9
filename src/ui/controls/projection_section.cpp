#include "stage/framing.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_zoom(Stage& stage) {
  Lens& lens = stage.scene.lens;
  double millimetres = focal_length_from_fov(lens.fov);
  if (slider("Focal length", millimetres,
             {{focal_length_from_fov(170), focal_length_from_fov(1)}, "%.1f mm", true},
             "The field of view as a lens on a 24 mm high frame: fov = 2 atan(24 / 2d)."))
    lens.fov = fov_from_focal_length(millimetres);
  double fov = lens.fov;
  if (slider("Dolly zoom", fov, {{1, 120}, "%.1f°", true},
             "Changes the field of view and moves the eye, so that the subject keeps its size. Narrow is "
             "nearly parallel."))
    dolly_zoom(stage, fov);
}

void draw_bounds(Lens& lens, const ViewVolume& volume) {
  std::array across{volume.l, volume.r};
  std::array upward{volume.b, volume.t};
  const double step = (volume.t - volume.b) / 200;
  const char* help = "The view window, as glFrustum and glOrtho take it. Unequal sides put it off axis.";
  bool changed = numbers("Left, right", across, step, help, "%.4g");
  changed |= numbers("Bottom, top", upward, step, help, "%.4g");
  if (changed && std::min(across[1] - across[0], upward[1] - upward[0]) > std::max(step, 1e-9)) {
    lens.bounds = Bounds{across[0], across[1], upward[0], upward[1]};
    if (!is_parallel(lens.projection)) lens.z_near = volume.n;  // A frustum's window lies on the near plane.
  }
  if (lens.bounds && button("Centre, and go by FOV", "Forget these bounds.", shared_width(1)))
    lens.bounds.reset();
}

}  // namespace

void draw_projection_section(Workbench& bench) {
  Stage& stage = bench.stage;
  Projection projection = stage.scene.lens.projection;
  if (choice("Kind", projection, kProjectionNames,
             "How eye space is flattened. The subject stays in view.")) {
    const bool was_driving = stage.is_driving();
    set_projection(stage, bench.view, projection);
    if (was_driving && !stage.is_driving())
      bench.message = {
          "From the ground, half of a parallel view is under it, so the camera now orbits the same spot. "
          "Press 1 to drive, or R to go back.",
          false, 7};
    return;  // The view is now out of date.
  }
  if (is_wide_angle(projection)) {
    note(
        "This is not a matrix: the scene is drawn on a cube round the eye, and resampled. Focal length, "
        "dolly zoom, bounds and the warp do not apply.");
  } else {
    if (projection == Projection::kPerspective && !stage.scene.lens.bounds) draw_zoom(stage);
    draw_bounds(stage.scene.lens, bench.view.volume);
  }
  constexpr std::array kPresets{"Top", "Front", "Side", "Isometric"};
  constexpr std::array kHelp{"The whole map in parallel, from above.",
                             "The whole map in parallel, from the south.",
                             "The whole map in parallel, from the east.",
                             "The whole map in parallel, with x, y and z shortened alike."};
  if (const auto preset = button_row(kPresets, kHelp))
    apply_preset(stage, static_cast<Preset>(*preset), bench.view.pipeline.viewport.aspect());
}

}  // namespace vantage
