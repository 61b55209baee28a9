#include "ui/controls/control_panel.h"

#include "ui/control_names.h"
#include "ui/controls/lesson_card.h"
#include "ui/controls/pages.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_following(const Stage& stage, Requests& requests) {
  CameraSettings edited = stage.scene.camera;
  const bool flies = stage.is_piloted();
  const DisabledScope unless_it_follows(stage.camera.mode != CameraMode::kDrive && !flies);
  const ShortLabels as_the_sliders_above;
  row_label("Follow");
  checkbox("Height", edited.following.height,
           flies ? "The flight holds its height over the ground. Without it, it holds its altitude."
                 : "The eye rises and falls with the ground.");
  ImGui::SameLine(0, em(0.9F));
  checkbox("Pitch", edited.following.pitch,
           flies ? "The view tips as the flight climbs and dives." : "The view tips with the slope ahead.");
  ImGui::SameLine(0, em(0.9F));
  checkbox("Roll", edited.following.roll,
           flies ? "The view banks in turns." : "The view leans with the slope across.");
  requests.add_if_changed(stage.scene.camera, edited);
}

void draw_modes(CameraMode present, bool is_touring, Requests& requests) {
  constexpr std::array kLabels{"Drive", "Fly", "Orbit", "Tour"};
  constexpr std::array kHelp{
      "Ride on the ground, following its height and slope. From the air, this lands (1).",
      "Take off, and fly with the mouse (2).", "Circle a peak, or from the air the middle of the view (3).",
      "Sit back for a scenic flight, or your own tour (T)."};
  constexpr std::size_t kTour = kModeNames.size();
  const auto pressed = button_row(kLabels, kHelp, is_touring ? int{kTour} : static_cast<int>(present));
  if (pressed == kTour) {
    requests.add(request::PlayOrStopTour{});
  } else if (pressed) {
    requests.add(request::InterruptTour{});
    requests.add(request::SetMode{static_cast<CameraMode>(*pressed)});
  }
}

}  // namespace

void ControlPanel::draw_lens(const Readings& readings, Requests& requests) {
  const ShortLabels for_long_sliders;
  if (const auto held = lens_.draw(readings.stage, readings.shot.view, requests)) held_plane_ = held;
}

void ControlPanel::draw_lesson(const LessonPlace& place, const Readings& readings, bool shows_code,
                               Requests& requests) {
  const Stage& stage = readings.stage;
  const Scene& scene = stage.scene;
  const View& view = readings.shot.view;
  const std::optional<LessonControls> controls = place.lesson->controls;
  ImGui::PushID("lesson");
  draw_lesson_card(place, readings.course, stage, shows_code, requests);
  if (controls == LessonControls::kLens) draw_lens(readings, requests);
  if (controls == LessonControls::kZoom) draw_zoom_and_dolly(stage, requests);
  if (controls == LessonControls::kLines) marker_.draw_controls(scene.lens, requests);
  if (controls == LessonControls::kProjection)
    draw_projection_section(scene.lens, view, stage.is_driving(), requests);
  if (controls == LessonControls::kViewport) draw_viewport_section(scene.lens, readings.shot, requests);
  if (controls == LessonControls::kObserver) {
    draw_layout_buttons(readings.shot, scene.teaching.layout, requests);
    draw_warp_section(scene.teaching, view, readings.warp_rate, requests);
  }

  ImGui::PopID();
}

void ControlPanel::draw_basics(const Readings& readings, Requests& requests) {
  draw_modes(readings.stage.camera.mode, readings.tour.is_playing(), requests);
  draw_lens(readings, requests);
  draw_following(readings.stage, requests);
}

void ControlPanel::draw_open_page(const Readings& readings, Requests& requests) {
  if (!page_) return;
  ImGui::Separator();
  ImGui::PushID(title_of(*page_));
  const bool closes = title_with_close(title_of(*page_));
  const bool is_new = std::exchange(is_page_new_, false);
  if (is_new && readings.lesson) ImGui::SetScrollHereY(0);
  page_ == PanelPage::kPlace ? place_.draw(readings.stage, readings.tour, is_new, requests)
                             : draw_page(*page_, readings, requests);
  ImGui::PopID();
  if (closes) page_.reset();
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

Rect ControlPanel::draw(const Rect& area, const Readings& readings, PanelsShown shown, Requests& requests) {
  const std::optional<LessonPlace>& place = readings.lesson;
  held_plane_.reset();
  begin_panel("Controls", area, {0, 0}, area.size.x, ImGuiWindowFlags_MenuBar);
  shown.page = page_;
  draw_menu_bar(readings, shown, requests);
  if (place) {
    draw_lesson(*place, readings, shown.code, requests);
    ImGui::SetNextItemOpen(is_unfolded_in_lesson_);
    is_unfolded_in_lesson_ = ImGui::CollapsingHeader("The usual controls");
    name_control("The usual controls");
  }
  if (!place || is_unfolded_in_lesson_) draw_basics(readings, requests);
  draw_open_page(readings, requests);
  const Layout layout = readings.stage.scene.teaching.layout;
  if (!place && !page_ && has_observer(layout)) {  // The way back is in sight.
    ImGui::Separator();
    draw_layout_buttons(readings.shot, layout, requests);
  }
  draw_marked_lines(readings, requests);
  if (!place && !readings.shot.comparison) lens_.draw_warning(readings.shot.shown_view(), requests);
  const Vec2 used(0, ImGui::GetWindowHeight() + em(0.5F));
  ImGui::End();
  return {area.corner + used, area.size - used};
}

}  // namespace vantage
