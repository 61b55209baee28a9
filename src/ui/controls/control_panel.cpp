#include "ui/controls/control_panel.h"

#include "base/system.h"
#include "ui/control_names.h"
#include "ui/controls/lesson_card.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

struct PanelPage {
  const char* title;
  const char* help;
  void (*draw)(const Readings& readings, Requests& requests);
};

const std::array<PanelPage, 8> kPages{{
    {"Projection", "Perspective, parallel and wide-angle views.",
     [](const Readings& now, Requests& requests) {
       draw_projection_section(now.stage.scene.lens, now.shot.view, now.stage.is_driving(), requests);
     }},
    {"Viewport", "From normalised device coordinates to the window, and to depth.",
     [](const Readings& now, Requests& requests) {
       draw_viewport_section(now.stage.scene.lens, now.stage.scene.picture, now.shot, requests);
     }},
    {"Warp", "Watch the view volume become the cube.",
     [](const Readings& now, Requests& requests) {
       draw_warp_section(now.stage.scene.teaching, now.shot.view, now.warp_rate, requests);
     }},
    {"Driving", "Speed, eye height, and going back to the start.",
     [](const Readings& now, Requests& requests) {
       draw_driving_section(now.stage.scene.camera, now.stage.rules(), now.stage.surface(), requests);
     }},
    {"Terrain", "The map and its scale.",
     [](const Readings& now, Requests& requests) {
       draw_terrain_section(*now.stage.map, now.stage.scene.terrain, requests);
     }},
    {"Look", "Shading, sun and haze.",
     [](const Readings& now, Requests& requests) {
       draw_look_section(now.stage.scene.look, now.stage.scene.picture, now.stage.surface(), requests);
     }},
    {"Keyframes", "Make a fly-through of your own, or a film.",
     [](const Readings& now, Requests& requests) { draw_tour_section(now.tour, now.stage, requests); }},
    {"Detail", "How many triangles are drawn, and how long it takes.",
     [](const Readings& now, Requests& requests) {
       draw_detail_section(now.stage.scene.picture, now.stats, requests);
     }},
}};

void draw_following(const Stage& stage, Requests& requests) {
  CameraSettings edited = stage.scene.camera;
  const DisabledScope unless_driving(stage.camera.mode != CameraMode::kDrive);
  row_label("Follow");
  checkbox("Height", edited.following.height, "The driven eye rises and falls with the ground.");
  ImGui::SameLine();
  checkbox("Pitch", edited.following.pitch, "The view tips with the slope ahead.");
  ImGui::SameLine();
  checkbox("Roll", edited.following.roll, "The up vector leans to the ground's normal.");
  requests.add_if_changed(stage.scene.camera, edited);
}

void draw_layouts(const Shot& shot, Layout present, Requests& requests) {
  constexpr std::array kOrder{Layout::kCamera, Layout::kChase, Layout::kSplit, Layout::kObserver};
  constexpr std::array kLabels{"Camera", "Chase", "Split", "Observer"};
  constexpr std::array kHelp{"Look through the camera.", "Drive the rover from behind (C).",
                             "The camera's view and the observer's. Each takes its own mouse (O).",
                             "Look at the camera from outside. Drag circles it and the wheel zooms (O)."};
  if (present == Layout::kChase && !shot.chase) present = Layout::kCamera;
  const auto chosen = static_cast<int>(std::ranges::find(kOrder, present) - kOrder.begin());
  if (const auto pressed = button_row(kLabels, kHelp, shot.comparison ? -1 : chosen)) {
    if (kOrder[*pressed] == Layout::kChase) requests.add(request::InterruptTour{});
    requests.add(request::SetLayout{kOrder[*pressed]});
  }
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

void draw_history_button(History::Way way, bool can_go, float width, Requests& requests) {
  const DisabledScope unless_there_is_a_step(!can_go);
  const bool undoes = way == History::Way::kUndo;
  if (button(undoes ? "Undo" : "Redo",
             in_own_keys(undoes ? "Take back the last change to a setting or a keyframe (Ctrl+Z)."
                                : "Make it again (Ctrl+Y)."),
             width))
    requests.add(request::StepHistory{way});
}

void draw_buttons(const Readings& readings, const ControlPanel::Neighbours& neighbours, Requests& requests) {
  const float width = shared_width(4);
  if (button("Open",
             in_own_keys(
                 "A heightmap, an elevation file, a scene or a lesson (Ctrl+O). Or drop one on the window."),
             width))
    requests.add(request::ChooseFile{FilePurpose::kOpen});
  ImGui::SameLine();
  if (button("Save",
             in_own_keys("The map, camera, projection, look and keyframes, as a scene file (Ctrl+S)."),
             width))
    requests.add(request::ChooseFile{FilePurpose::kSaveScene});
  ImGui::SameLine();
  draw_history_button(History::Way::kUndo, readings.can_undo, width, requests);
  ImGui::SameLine();
  draw_history_button(History::Way::kRedo, readings.can_redo, width, requests);

  if (button("Tour", "Fly a scenic tour, or your own keyframes (T). Any input takes over.", width,
             readings.tour.is_playing()))
    requests.add(request::PlayOrStopTour{});
  ImGui::SameLine();
  if (button("Pipeline", "This very frame's matrices, and a point traced through them (P).", width,
             neighbours.pipeline_is_open))
    requests.add(request::Toggle::kPipeline);
  ImGui::SameLine();
  draw_lesson_menu(readings.course, readings.lesson ? readings.lesson->lesson : nullptr, width, requests);
  ImGui::SameLine();
  if (button("Help", "The mouse and the keys (H).", width, neighbours.help_is_open))
    requests.add(request::Toggle::kHelp);
}

}  // namespace

void ControlPanel::draw_lens(const Readings& readings, Requests& requests) {
  if (const auto held = draw_lens_controls(readings.stage, readings.shot.view, requests)) held_plane_ = held;
}

void ControlPanel::draw_lesson(const LessonPlace& place, const Readings& readings, Requests& requests) {
  const Stage& stage = readings.stage;
  const Scene& scene = stage.scene;
  const View& view = readings.shot.view;
  const std::optional<LessonControls> controls = place.lesson->controls;
  ImGui::PushID("lesson");
  draw_lesson_card(place, readings.course, stage, requests);
  if (controls == LessonControls::kLens) draw_lens(readings, requests);
  if (controls == LessonControls::kZoom) draw_zoom_and_dolly(stage, requests);
  if (controls == LessonControls::kLines) marker_.draw_controls(scene.lens, requests);
  if (controls == LessonControls::kProjection)
    draw_projection_section(scene.lens, view, stage.is_driving(), requests);
  if (controls == LessonControls::kViewport)
    draw_viewport_section(scene.lens, scene.picture, readings.shot, requests);
  if (controls == LessonControls::kObserver) {
    draw_layouts(readings.shot, scene.teaching.layout, requests);
    draw_warp_section(scene.teaching, view, readings.warp_rate, requests);
  }

  ImGui::PopID();
}

void ControlPanel::draw_basics(const Readings& readings, Requests& requests) {
  draw_modes(readings.stage.camera.mode, requests);
  draw_lens(readings, requests);
  draw_following(readings.stage, requests);
  draw_layouts(readings.shot, readings.stage.scene.teaching.layout, requests);
}

void ControlPanel::draw_pages(const Readings& readings, Requests& requests) {
  constexpr int kInARow = 4;
  const float width = shared_width(kInARow);
  ImGui::PushID("pages");
  for (std::size_t page = 0; page < kPages.size(); ++page) {
    if (page % kInARow != 0) ImGui::SameLine();
    if (tab(kPages[page].title, kPages[page].help, width, open_page_ == page))
      open_page_ = open_page_ == page ? std::nullopt : std::optional(page);
  }
  if (open_page_) {
    ImGui::Spacing();
    ImGui::PushID(static_cast<int>(*open_page_));
    kPages[*open_page_].draw(readings, requests);
    ImGui::PopID();
  }
  ImGui::PopID();
}

void ControlPanel::draw_marked_lines(const Readings& readings, Requests& requests) {
  const Lens& lens = readings.stage.scene.lens;
  const bool is_on_card = readings.lesson && readings.lesson->lesson->controls == LessonControls::kLines;
  const bool is_wanted = is_on_card || lens.projection == Projection::kContentPreserving;
  if (is_wanted && !is_on_card) {
    ImGui::Separator();
    marker_.draw_controls(lens, requests);
  }
  if (is_wanted && readings.shot.shows_camera && !readings.shot.chase) {
    marker_.draw_over(readings.shot, lens, requests);
  } else {
    marker_.cancel();
  }
}

Rect ControlPanel::draw(const Rect& area, const Readings& readings, const Neighbours& neighbours,
                        Requests& requests) {
  const std::optional<LessonPlace>& place = readings.lesson;
  held_plane_.reset();
  begin_panel("Controls", area, {0, 0}, area.size.x);
  place ? draw_lesson(*place, readings, requests) : draw_basics(readings, requests);
  ImGui::Separator();
  draw_buttons(readings, neighbours, requests);
  if (place) {
    ImGui::SetNextItemOpen(is_unfolded_in_lesson_);
    is_unfolded_in_lesson_ = ImGui::CollapsingHeader("All controls");
    name_control("All controls");
    tooltip("Everything that can be set outside a lesson.");
    if (is_unfolded_in_lesson_) draw_basics(readings, requests);
  }
  if (!place || is_unfolded_in_lesson_) draw_pages(readings, requests);
  draw_marked_lines(readings, requests);
  if (!place && !readings.shot.comparison) draw_clipping_warning(readings.shot.shown_view(), requests);
  const Vec2 used(0, ImGui::GetWindowHeight() + em(0.5F));
  ImGui::End();
  return {area.corner + used, area.size - used};
}

}  // namespace vantage
