#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

struct Section {
  const char* title;
  const char* help;
  void (*draw)(Workbench&);
};
constexpr std::array kSections{
    Section{"Projection", "Perspective, parallel and wide-angle views.",
            [](Workbench& bench) {
              draw_projection_section(bench.stage.scene.lens, bench.view, bench.stage.is_driving(),
                                      bench.requests);
            }},
    Section{"Viewport and depth", "From normalised device coordinates to the window.",
            [](Workbench& bench) {
              draw_viewport_section(bench.stage.scene.lens, bench.stage.scene.picture, bench.view,
                                    bench.requests);
            }},
    Section{"Observer", "See the camera and its view volume from outside.",
            [](Workbench& bench) {
              draw_observer_section(bench.stage.scene.teaching, bench.view, bench.warp_rate, bench.requests);
            }},
    Section{"Camera", "How the camera moves and follows the ground.",
            [](Workbench& bench) {
              draw_camera_section(bench.stage.scene.camera, bench.stage.rules(), bench.stage.surface(),
                                  bench.requests);
            }},
    Section{"Terrain", "The map and its scale.",
            [](Workbench& bench) {
              draw_terrain_section(*bench.stage.map, bench.stage.scene.terrain, bench.requests);
            }},
    Section{"Look", "Shading, sun and haze.",
            [](Workbench& bench) {
              draw_look_section(bench.stage.scene.look, bench.stage.scene.picture, bench.stage.surface(),
                                bench.requests);
            }},
    Section{"Keyframes", "Make a fly-through of your own.",
            [](Workbench& bench) { draw_tour_section(bench.editor, bench.stage, bench.requests); }},
    Section{"Detail and speed", "How many triangles are drawn, and how long it takes.",
            [](Workbench& bench) {
              draw_detail_section(bench.stage.scene.picture, bench.stats, bench.requests);
            }},
};

void draw_settings(Workbench& bench) {
  constexpr std::array kModeHelp{"Ride on the ground, following its height and slope (1).",
                                 "Fly where you look (2).",
                                 "Circle round the spot in the middle of the view (3)."};
  if (const auto mode = button_row(kModeNames, kModeHelp, static_cast<int>(bench.stage.camera.mode))) {
    if (bench.editor.is_playing()) bench.editor.stop(bench.stage);
    bench.stage.set_mode(static_cast<CameraMode>(*mode));
  }
  draw_lens_controls(bench.stage, bench.view, bench.requests);
  ImGui::Spacing();
  for (int number = 0; number < static_cast<int>(kSections.size()); ++number) {
    const Section& each = kSections[number];
    ImGui::PushID(number);
    if (section(each.title, each.help, number, bench.open_section)) each.draw(bench);
    ImGui::PopID();
  }
  // Last, so that it moves no control as it comes and goes.
  if (!bench.lesson) draw_clipping_warning(bench.view, bench.requests);
}

}  // namespace

void draw_control_panel(Workbench& bench) {
  begin_panel("Controls", {0, 0}, em(19.5F));
  if (bench.lesson) {
    draw_lesson_card(bench);
    if (section("All controls", "Everything that can be set outside a lesson.", 0, bench.open_in_lesson))
      draw_settings(bench);
  } else {
    draw_settings(bench);
  }
  ImGui::Spacing();
  const float width = shared_width(3);
  if (button("Open", "A heightmap, an elevation file or a scene (Ctrl+O). Or drop one on the window.", width))
    ask_to_open(bench);
  ImGui::SameLine();
  if (button("Save", "The map, camera, projection and look, as a scene file (Ctrl+S).", width))
    ask_to_save_scene(bench);
  ImGui::SameLine();
  if (button("Tour", "Fly a scenic tour, or your own keyframes (T). Any input takes over.", width,
             bench.editor.is_playing())) {
    bench.editor.is_playing() ? bench.editor.stop(bench.stage) : bench.editor.play(bench.stage);
  }
  if (button("Pipeline", "This very frame's matrices, and a point traced through them (P).", width,
             bench.pipeline.is_open))
    bench.pipeline.is_open = !bench.pipeline.is_open;
  ImGui::SameLine();
  draw_lesson_menu(bench, width);
  ImGui::SameLine();
  if (button("Help", "The mouse and the keys (H).", width, bench.show_help))
    bench.show_help = !bench.show_help;
  ImGui::End();
}

}  // namespace vantage
