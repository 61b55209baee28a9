#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_fov(Lens& lens, const ViewVolume& volume, double subject_distance) {
  double fov = lens.fov;
  if (lens.bounds) {
    const double distance = is_parallel(lens.projection) ? subject_distance : volume.n;
    fov = glm::degrees(2 * std::atan((volume.t - volume.b) / 2 / distance));
  }
  const char* help = is_parallel(lens.projection)
                         ? "A parallel view has no angle. It is as large as a perspective view of this angle "
                           "would be at the subject."
                         : "The vertical field of view. Narrow zooms in; wide stretches the edges.";
  if (lens.fov_across) help = "The field of view across the picture.";
  const bool goes_round = is_wide_angle(lens.projection) && lens.projection != Projection::kMercator;
  const Range range = goes_round ? ranges::kStereographicFov : ranges::kFov;
  const Interval typed{range.valid.low, is_wide_angle(lens.projection) ? range.valid.high : 179.9};
  if (slider("FOV", fov, {range.slider, "%.1f°", false, typed}, help)) {
    lens.fov = fov;
    lens.fov_across = lens.fov_across && !lens.bounds;
    lens.bounds.reset();
  }
}

// Each slider keeps its whole scale, and a drag stops just short of the other plane.
std::optional<CutPlane> draw_planes(Lens& lens, const View& view, const Surface& surface) {
  constexpr double kLeastRatio = 1.01;
  const ViewVolume& volume = view.volume;
  const SliderUse nearer =
      auto_slider("Near", lens.z_near, volume.n,
                  {.typed = ranges::kNear.valid, .scale = PlaneScale(CutPlane::kNear, view, surface)},
                  "Anything nearer is clipped. Raising it makes depth more precise.");
  const SliderUse further =
      auto_slider("Far", lens.z_far, volume.f,
                  {.typed = ranges::kFar.valid, .scale = PlaneScale(CutPlane::kFar, view, surface)},
                  "Anything further is clipped.");
  if (nearer.is_held && lens.z_near) lens.z_near = std::min(*lens.z_near, volume.f / kLeastRatio);
  if (further.is_held && lens.z_far) lens.z_far = std::max(*lens.z_far, volume.n * kLeastRatio);
  if (!nearer.is_held && !further.is_held) return std::nullopt;
  return nearer.is_held ? CutPlane::kNear : CutPlane::kFar;
}

}  // namespace

std::optional<CutPlane> draw_lens_controls(const Stage& stage, const View& view, Requests& requests) {
  Lens edited = stage.scene.lens;
  ImGui::PushID("lens");
  draw_fov(edited, view.volume, stage.camera.subject_distance);
  const std::optional<CutPlane> held = draw_planes(edited, view, stage.surface());
  ImGui::PopID();
  requests.add_if_changed(stage.scene.lens, edited);
  return held;
}

void draw_clipping_warning(const View& view, Requests& requests) {
  if (!view.near_cuts_ground && !view.far_cuts_map) return;
  ImGui::AlignTextToFramePadding();
  const char* one_plane =
      view.near_cuts_ground ? "The near plane cuts the ground." : "The far plane cuts the map.";
  text(view.near_cuts_ground && view.far_cuts_map ? "Near and far both cut the map." : one_plane,
       kWarningColour);
  ImGui::SameLine(ImGui::GetContentRegionMax().x - em(2.8F));
  if (button("Fit", "Move near and far so that they clip nothing.", em(2.8F)))
    requests.add(request::FitNearAndFar{});
}

}  // namespace vantage
