#include "ui/controls/lesson_card.h"

#include <fmt/format.h>

#include "io/lesson_files.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_navigation(const Lesson& lesson, Requests& requests) {
  const float width = shared_width(3);
  const auto go = [&](const char* label, const char* help, int step) {
    ImGui::BeginDisabled(lesson_beside(lesson, step) == nullptr);
    if (button(label, help, width)) requests.add(request::StepLesson{step});
    ImGui::EndDisabled();
    ImGui::SameLine();
  };
  go("Back", "The lesson before (Page Up).", -1);
  go("Next", "The lesson after (Page Down).", 1);
  if (button("Leave", "Go back to your own scene (L).", width)) requests.add(request::StartOrLeaveLessons{});
}

void draw_parts(const Lesson& lesson, std::size_t shown, const Stage& stage, Requests& requests) {
  const std::size_t in_a_row = lesson.parts.size() % 2 == 0 ? 2 : 3;
  const float width = shared_width(static_cast<int>(in_a_row));
  for (std::size_t part = 0; part < lesson.parts.size(); ++part) {
    if (part % in_a_row != 0) ImGui::SameLine();
    if (button(lesson.parts[part].label.c_str(), "", width, part == shown))
      requests.add(request::GoToLesson{{&lesson, part}});
  }
  // A part's text may give numbers. It fades once they no longer hold.
  const Scene& now = stage.scene;
  const Scene& set = lesson.parts[shown].scene;
  const bool has_left_pose = set.camera.eye && !stage.camera.as_given;
  const bool holds = now.lens == set.lens && now.camera == set.camera &&
                     now.teaching.point == set.teaching.point && !has_left_pose;
  paragraph(lesson.parts[shown].text, holds ? kAccentColour : ImVec4(1, 1, 1, 0.18F));
}

void draw_slider(const Lesson::Slider& control, const Scene& scene, Requests& requests) {
  const Setting& setting = *control.setting;
  SettingValue value = setting.get(scene);
  auto* numbers = std::get_if<Numbers>(&value);
  if (numbers != nullptr && slider(control.label.c_str(), numbers->at(control.index), {control.range},
                                   (setting.help + ".").c_str()))
    requests.add(request::SetSetting{&setting, value});
}

}  // namespace

void draw_lesson_card(const LessonPlace& place, const Stage& stage, Requests& requests) {
  const Lesson& lesson = *place.lesson;
  paragraph(lesson.title, kAccentColour);
  draw_navigation(lesson, requests);
  paragraph(lesson.text, kTextColour);
  if (lesson.parts.size() > 1) draw_parts(lesson, place.part, stage, requests);
  paragraph("Try: " + lesson.to_try, kGoodColour);
  for (const Lesson::Slider& each : lesson.sliders) draw_slider(each, stage.scene, requests);
}

void draw_lesson_menu(const Lesson* present, float button_width, Requests& requests) {
  if (button("Lessons", "Short walks through the viewing pipeline (L).", button_width, present != nullptr))
    ImGui::OpenPopup("Lessons");
  if (!ImGui::BeginPopup("Lessons")) return;
  for (const Lesson& lesson : all_lessons()) {
    if (ImGui::Selectable(lesson.title.c_str(), present == &lesson))
      requests.add(request::GoToLesson{{&lesson}});
  }
  close_menu_on_escape();
  ImGui::EndPopup();
}

}  // namespace vantage
