#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_mode_buttons(Stage& stage) {
  constexpr std::array kHelp{"Ride on the ground, following its height and slope (1).",
                             "Fly where you look (2).",
                             "Circle round the spot in the middle of the view (3)."};
  const float width = shared_width(3);
  for (std::size_t each = 0; each < kModeNames.size(); ++each) {
    const auto mode = static_cast<CameraMode>(each);
    if (each > 0) ImGui::SameLine();
    if (button(capitalised(kModeNames[each]).c_str(), kHelp[each], width, stage.camera.mode == mode))
      stage.set_mode(mode);
  }
}

}  // namespace

void draw_control_panel(Workbench& bench) {
  begin_panel("Controls", {0, 0}, em(19.5F));
  draw_mode_buttons(bench.stage);
  draw_lens_controls(bench);
  ImGui::Spacing();
  if (section("Camera", "How the camera moves and follows the ground.")) draw_camera_section(bench);
  if (section("Viewport and depth", "From normalised device coordinates to the window."))
    draw_viewport_section(bench);
  if (section("Terrain", "The map and its scale.")) draw_terrain_section(bench);
  if (section("Look", "Shading, sun and haze.")) draw_look_section(bench);
  if (section("Detail and speed", "How many triangles are drawn, and how long it takes."))
    draw_detail_section(bench);
  ImGui::Spacing();
  const float width = shared_width(2);
  if (button("Pipeline", "The matrices of this very frame (P).", width, bench.show_pipeline))
    bench.show_pipeline = !bench.show_pipeline;
  ImGui::SameLine();
  if (button("Help", "The mouse and the keys (H).", width, bench.show_help))
    bench.show_help = !bench.show_help;
  ImGui::End();
}

}  // namespace vantage
