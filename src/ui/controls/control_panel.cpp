#include "ui/controls/control_panel.h"

#include "ui/controls/lesson_card.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_lesson(const LessonPlace& place, const Readings& readings, Requests& requests) {
  const Stage& stage = readings.stage;
  const Scene& scene = stage.scene;
  const View& view = readings.shot.view;
  const std::optional<LessonControls> controls = place.lesson->controls;
  ImGui::PushID("lesson");
  draw_lesson_card(place, stage, requests);
  if (controls == LessonControls::kLens) draw_lens_controls(stage, view, requests);
  if (controls == LessonControls::kProjection)
    draw_projection_section(scene.lens, view, stage.is_driving(), requests);
  if (controls == LessonControls::kViewport) draw_viewport_section(scene.lens, scene.picture, view, requests);
  if (controls == LessonControls::kObserver)
    draw_warp_section(scene.teaching, view, readings.warp_rate, requests);
  draw_lesson_source(*place.lesson);
  ImGui::PopID();
}

void draw_modes(CameraMode present, Requests& requests) {
  constexpr std::array kModeHelp{"Ride on the ground, following its height and slope (1).",
                                 "Fly where you look (2).",
                                 "Circle round the spot in the middle of the view (3)."};
  if (const auto mode = button_row(kModeNames, kModeHelp, static_cast<int>(present))) {
    requests.add(request::InterruptTour{});
    requests.add(request::SetMode{static_cast<CameraMode>(*mode)});
  }
}

void draw_buttons(bool tour_is_playing, const Lesson* lesson, const ControlPanel::Neighbours& neighbours,
                  Requests& requests) {
  const float width = shared_width(3);
  if (button("Open", "A heightmap, an elevation file or a scene (Ctrl+O). Or drop one on the window.", width))
    requests.add(request::ChooseFile{FilePurpose::kOpen});
  ImGui::SameLine();
  if (button("Save", "The map, camera, projection and look, as a scene file (Ctrl+S).", width))
    requests.add(request::ChooseFile{FilePurpose::kSaveScene});
  ImGui::SameLine();
  if (button("Tour", "Fly a scenic tour, or your own keyframes (T). Any input takes over.", width,
             tour_is_playing))
    requests.add(request::PlayOrStopTour{});
  if (button("Pipeline", "This very frame's matrices, and a point traced through them (P).", width,
             neighbours.pipeline_is_open))
    requests.add(request::Toggle::kPipeline);
  ImGui::SameLine();
  draw_lesson_menu(lesson, width, requests);
  ImGui::SameLine();
  if (button("Help", "The mouse and the keys (H).", width, neighbours.help_is_open))
    requests.add(request::Toggle::kHelp);
}

}  // namespace

void ControlPanel::draw_settings(const Readings& readings, Requests& requests) {
  const Stage& stage = readings.stage;
  const Scene& scene = stage.scene;
  const View& view = readings.shot.view;
  draw_modes(stage.camera.mode, requests);
  draw_lens_controls(stage, view, requests);
  ImGui::Spacing();

  int number = 0;
  const auto add_section = [&](const char* title, const char* help, const auto& draw_contents) {
    ImGui::PushID(number);
    if (section(title, help, number++, open_section_)) draw_contents();
    ImGui::PopID();
  };
  add_section("Projection", "Perspective, parallel and wide-angle views.",
              [&] { draw_projection_section(scene.lens, view, stage.is_driving(), requests); });
  add_section("Viewport and depth", "From normalised device coordinates to the window.",
              [&] { draw_viewport_section(scene.lens, scene.picture, view, requests); });
  add_section("Observer", "See the camera and its view volume from outside.",
              [&] { draw_warp_section(scene.teaching, view, readings.warp_rate, requests); });
  add_section("Camera", "How the camera moves and follows the ground.",
              [&] { draw_driving_section(scene.camera, stage.rules(), stage.surface(), requests); });
  add_section("Terrain", "The map and its scale.",
              [&] { draw_terrain_section(*stage.map, scene.terrain, requests); });
  add_section("Look", "Shading, sun and haze.",
              [&] { draw_look_section(scene.look, scene.picture, stage.surface(), requests); });
  add_section("Keyframes", "Make a fly-through of your own.",
              [&] { draw_tour_section(readings.tour, stage, requests); });
  add_section("Detail and speed", "How many triangles are drawn, and how long it takes.",
              [&] { draw_detail_section(scene.picture, readings.stats, requests); });
  // Last, so that it moves no control as it comes and goes.
  if (!readings.lesson) draw_clipping_warning(view, requests);
}

void ControlPanel::draw(const Readings& readings, const Neighbours& neighbours, Requests& requests) {
  const std::optional<LessonPlace>& place = readings.lesson;
  begin_panel("Controls", {0, 0}, em(19.5F));
  if (place) draw_lesson(*place, readings, requests);
  if (!place || section("All controls", "Everything that can be set outside a lesson.", 0, open_in_lesson_))
    draw_settings(readings, requests);
  ImGui::Spacing();
  draw_buttons(readings.tour.is_playing(), place ? place->lesson : nullptr, neighbours, requests);
  ImGui::End();
}

}  // namespace vantage
