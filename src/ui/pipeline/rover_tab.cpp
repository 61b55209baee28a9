#include <fmt/format.h>
#include "camera/rover.h"
#include "stage/slider_ranges.h"
#include "teaching/observer.h"
#include "ui/pipeline/number_tables.h"
#include "ui/pipeline/tabs.h"

namespace vantage {
namespace {

void draw_joint(const Stage& stage, std::size_t part, Requests& requests) {
  const CameraState& camera = stage.camera;
  request::TurnRover turn{heading_of(heading_direction(camera.attitude.heading)), camera.vehicle.pan,
                          camera.vehicle.tilt};
  bool turned = false;
  if (part == 0) {
    const Interval headings{ranges::kAngle.slider.low,
                            ranges::kAngle.slider.high - 0.1};  // 360 would jump to 0.
    turned = slider("Chassis", turn.heading, {headings, "on the slope, heading %.0f°"},
                    "world from chassis: it stands on the ground and lies along the slope.");
  } else if (part == 1) {
    CameraSettings edited = stage.scene.camera;
    double height = stage.rules().eye_height;
    if (slider("Mast", height, {eye_height_range(stage.surface()), "undoes the slope, rises %.3g m", true},
               "chassis from mast: a gimbal keeps the mast upright."))
      edited.eye_height = height;
    requests.add_if_changed(stage.scene.camera, edited);
  } else if (part == 2) {
    turned = slider("Head", turn.pan, {ranges::kPan.slider, "leans with the slope, pans %.0f°"},
                    "mast from head: it leans with the slope, and pans.");
  } else {
    turned =
        slider("Camera", turn.tilt, {ranges::kTilt.slider, "tilts %.0f°"}, "head from camera: it tilts.");
  }
  if (turned) requests.add(turn);
}

}  // namespace

void draw_rover_tab(const Stage& stage, const View& view, Requests& requests) {
  if (!stage.is_driving()) {
    note("The camera rides the rover only while it drives.");
    if (button("Drive", "Go down to the ground (1).")) requests.add(request::SetMode{CameraMode::kDrive});
    return;
  }
  const std::array<Mat4, 4> chain = rover_chain(stage.camera, stage.surface());
  Mat4 world_from_part(1);
  const Vec3 point = stage.scene.teaching.point.value_or(Vec3(0));
  std::array<Vec4, 4> in_part;
  for (std::size_t part = 0; part < chain.size(); ++part) {
    draw_joint(stage, part, requests);
    matrix_table({kRoverPartNames[part], chain[part]}, chain[part]);
    world_from_part *= chain[part];
    in_part[part] = view_matrix(frame_of(world_from_part)) * Vec4(point, 1);
  }
  note(fmt::format("The view matrix is the inverse of their product. {} in each frame:",
                   stage.scene.teaching.point ? "P" : "The world's origin"));
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {em(0.4F), 0});
  if (ImGui::BeginTable("Frames", 5, ImGuiTableFlags_SizingStretchSame | ImGuiTableFlags_NoClip)) {
    coordinate_headings("xyzw");
    for (std::size_t part = 0; part < chain.size(); ++part)
      coordinate_row(kRoverPartNames[part], in_part[part], "Metres along this frame's own axes.");
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
  if (button("Look at the rover", "Bring the observer close to it.", shared_width(1)))
    requests.add_if_changed(stage.scene.teaching, observing_rover(stage, view));
}

}  // namespace vantage
