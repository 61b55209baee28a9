#include "ui/controls/lens_controls.h"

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
std::optional<CutPlane> draw_planes(Lens& lens, const ViewVolume& volume, const Interval& ground,
                                    double extent) {
  constexpr double kLeastRatio = 1.01;
  const SliderUse nearer =
      auto_slider("Near", lens.z_near, volume.n,
                  {.typed = ranges::kNear.valid, .scale = PlaneScale(CutPlane::kNear, ground, extent)},
                  "Anything nearer is clipped. Raising it makes depth more precise.");
  const SliderUse further =
      auto_slider("Far", lens.z_far, volume.f,
                  {.typed = ranges::kFar.valid, .scale = PlaneScale(CutPlane::kFar, ground, extent)},
                  "Anything further is clipped.");
  if (nearer.is_held && lens.z_near) lens.z_near = std::min(*lens.z_near, volume.f / kLeastRatio);
  if (further.is_held && lens.z_far) lens.z_far = std::max(*lens.z_far, volume.n * kLeastRatio);
  if (!nearer.is_held && !further.is_held) return std::nullopt;
  return nearer.is_held ? CutPlane::kNear : CutPlane::kFar;
}

}  // namespace

void LensControls::measure_ground(const View& view, const Surface& surface) {
  const bool rests = std::exchange(last_view_, view) == view && !ImGui::IsAnyMouseDown();
  if (!ground_ || (rests && !is_measured_)) ground_ = ground_in_sight(view, surface);
  is_measured_ = rests;
}

std::optional<CutPlane> LensControls::draw(const Stage& stage, const View& view, Requests& requests) {
  measure_ground(view, stage.surface());
  Lens edited = stage.scene.lens;
  ImGui::PushID("lens");
  draw_fov(edited, view.volume, stage.camera.subject_distance);
  const std::optional<CutPlane> held =
      draw_planes(edited, view.volume, ground_.value_or(Interval{}), stage.surface().extent());
  ImGui::PopID();
  requests.add_if_changed(stage.scene.lens, edited);
  return held;
}

void LensControls::draw_warning(const View& view, Requests& requests) const {
  if (!view.near_cuts_ground && !view.far_cuts_map) return;
  const bool far_shows = view.far_cuts_map && (!ground_ || view.volume.f < ground_->high);
  ImGui::AlignTextToFramePadding();
  if (view.near_cuts_ground) {
    text(far_shows ? "Stripes show what both cut off." : "Stripes show what Near cuts off.", kWarningColour);
  } else {
    text(far_shows ? "Stripes show what Far cuts off." : "Far cuts only land out of sight.",
         far_shows ? kWarningColour : kDimColour);
  }
  ImGui::SameLine(ImGui::GetContentRegionMax().x - em(4.4F));
  if (button("Put back", "Move near and far so that they clip nothing.", em(4.4F)))
    requests.add(request::FitNearAndFar{});
}

}  // namespace vantage
