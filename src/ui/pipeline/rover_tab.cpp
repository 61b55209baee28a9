#include <fmt/format.h>
#include "camera/rover.h"
#include "stage/framing.h"
#include "ui/panels.h"
#include "ui/pipeline/number_tables.h"

namespace vantage {
namespace {

void draw_joint(Stage& stage, std::size_t part) {
  CameraState& camera = stage.camera;
  double heading = heading_of(heading_direction(camera.attitude.heading));
  double height = stage.rules().eye_height;
  const double extent = stage.surface().extent();
  if (part == 0 && slider("Chassis", heading, {{0, 359.9}, "on the slope, heading %.0f°"},
                          "world from chassis: it stands on the ground and lies along the slope."))
    camera.attitude.heading = heading;
  if (part == 1 &&
      slider("Mast", height,
             {{std::min(extent / 1000, 0.2), extent / 4}, "undoes the slope, rises %.3g m", true},
             "chassis from mast: a gimbal keeps the mast upright."))
    stage.scene.camera.eye_height = height;
  if (part == 2)
    slider("Head", camera.vehicle.pan, {{-180, 180}, "leans with the slope, pans %.0f°"},
           "mast from head: it leans with the slope, and pans.");
  if (part == 3)
    slider("Camera", camera.vehicle.tilt, {{-88, 88}, "tilts %.0f°"}, "head from camera: it tilts.");
}

}  // namespace

void draw_rover_tab(Workbench& bench) {
  Stage& stage = bench.stage;
  if (!stage.is_driving()) {
    note("The camera rides the rover only while it drives.");
    if (button("Drive", "Go down to the ground (1).")) stage.set_mode(CameraMode::kDrive);
    return;
  }
  const std::array<Mat4, 4> chain = rover_chain(stage.camera, stage.surface());
  Mat4 world_from_part(1);
  const Vec3 point = stage.scene.teaching.point.value_or(Vec3(0));
  std::array<Vec3, 4> in_part;
  for (std::size_t part = 0; part < chain.size(); ++part) {
    draw_joint(stage, part);
    matrix_table({kRoverPartNames[part], chain[part]}, chain[part]);
    world_from_part *= chain[part];
    in_part[part] = view_matrix(frame_of(world_from_part)) * Vec4(point, 1);
  }
  note(fmt::format("The view matrix is the inverse of their product. {} in each frame:",
                   stage.scene.teaching.point ? "P" : "The world's origin"));
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {em(0.4F), 0});
  if (ImGui::BeginTable("Frames", 4)) {
    for (std::size_t part = 0; part < chain.size(); ++part)
      coordinate_row(kRoverPartNames[part], in_part[part], "Metres along this frame's own axes.");
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
  if (button("Look at the rover", "Bring the observer close to it.", shared_width(1)))
    observe_rover(stage, bench.view);
}

}  // namespace vantage
