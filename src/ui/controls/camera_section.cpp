#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_camera_section(Workbench& bench) {
  Stage& stage = bench.stage;
  CameraSettings& settings = stage.scene.camera;
  const CameraRules rules = stage.rules();
  const double extent = stage.surface().extent();
  auto_slider("Speed", settings.speed, rules.speed, {{extent / 1e5, extent / 2}, "%.4g m/s", true},
              "At full throttle. The mouse wheel sets it too.");
  auto_slider("Eye height", settings.eye_height, rules.eye_height,
              {{std::min(extent / 1000, 0.2), extent / 4}, "%.4g m", true},
              "How far the driven eye is straight above the ground.");

  row_label("Follow");
  Following& following = settings.following;
  bool changed = checkbox("Height", following.height, "The eye rises and falls with the ground.");
  ImGui::SameLine();
  changed |= checkbox("Pitch", following.pitch, "The view tips with the slope ahead.");
  ImGui::SameLine();
  changed |= checkbox("Roll", following.roll, "The up vector leans to the ground's normal.");
  if (changed && stage.camera.mode == CameraMode::kDrive)
    stage.set_mode(CameraMode::kDrive);  // Eases into the new rules.

  const float width = shared_width(2);
  if (button("Reset", "Go back to the first pose and projection (R).", width)) stage.restart();
  ImGui::SameLine();
  if (button("Screenshot", "Save the view, without panels, in the working folder (F12).", width))
    bench.wants_screenshot = true;
}

}  // namespace vantage
