#include "stage/framing.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_fov(Workbench& bench) {
  Lens& lens = bench.stage.scene.lens;
  const ViewVolume& volume = bench.view.volume;
  double fov = lens.fov;
  if (lens.bounds) {
    const double distance = is_parallel(lens.projection) ? bench.stage.camera.subject_distance : volume.n;
    fov = glm::degrees(2 * std::atan((volume.t - volume.b) / 2 / distance));
  }
  const char* help = is_parallel(lens.projection)
                         ? "A parallel view has no angle. It is as large as a perspective view of this angle "
                           "would be at the subject."
                         : "The vertical field of view. Narrow zooms in; wide stretches the edges.";
  if (slider("FOV", fov, {{1, lens.projection == Projection::kStereographic ? 340.0 : 170.0}, "%.1f°"},
             help)) {
    lens.fov = fov;
    lens.bounds.reset();
  }
}

// Each slider keeps its whole scale, and stops just short of the other plane.
void draw_planes(Workbench& bench) {
  constexpr double kLeastRatio = 1.01;
  Lens& lens = bench.stage.scene.lens;
  const ViewVolume& volume = bench.view.volume;
  const Surface surface = bench.stage.surface();
  const double furthest =
      4 * std::max({surface.extent(), surface.bounds().distance_to(bench.stage.camera.frame.origin), 2.5});
  const SliderStyle distance{{0.001, furthest}, "%.6g m", true};
  if (auto_slider("Near", lens.z_near, volume.n, distance,
                  "Anything nearer is clipped. Raising it makes depth more precise.") &&
      lens.z_near) {
    lens.z_near = std::min(*lens.z_near, volume.f / kLeastRatio);
  }
  if (auto_slider("Far", lens.z_far, volume.f, distance, "Anything further is clipped.") && lens.z_far) {
    lens.z_far = std::max(*lens.z_far, volume.n * kLeastRatio);
  }
}

}  // namespace

void draw_lens_controls(Workbench& bench) {
  ImGui::PushID("lens");
  draw_fov(bench);
  draw_planes(bench);
  ImGui::PopID();
}

void draw_clipping_warning(Workbench& bench) {
  const View& view = bench.view;
  if (bench.lesson || (!view.near_cuts_ground && !view.far_cuts_map)) return;
  ImGui::AlignTextToFramePadding();
  const char* one_plane =
      view.near_cuts_ground ? "The near plane cuts the ground." : "The far plane cuts the map.";
  ImGui::TextColored(
      kWarningColour, "%s",
      view.near_cuts_ground && view.far_cuts_map ? "Near and far both cut the map." : one_plane);
  ImGui::SameLine(ImGui::GetContentRegionMax().x - em(2.8F));
  if (button("Fit", "Move near and far so that they clip nothing.", em(2.8F)))
    fit_near_and_far(bench.stage, view);
}

}  // namespace vantage
