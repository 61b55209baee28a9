#include "ui/controls/lesson_card.h"

#include <fmt/format.h>

#include "base/text.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_navigation(const Lesson& lesson, const Course& course, bool shows_code, Requests& requests) {
  const float width = shared_width(4);
  const auto go = [&](const char* label, const char* help, int step) {
    ImGui::BeginDisabled(course.beside(lesson, step) == nullptr);
    if (button(label, help, width)) requests.add(request::StepLesson{step});
    ImGui::EndDisabled();
    ImGui::SameLine();
  };
  go("Back", "The lesson before (Page Up).", -1);
  go("Next", "The lesson after (Page Down).", 1);
  ImGui::BeginDisabled(!lesson.has_code_card());
  if (button("Code", "Show the code that does this, under the picture.", width, shows_code))
    requests.add(request::Toggle::kCode);
  ImGui::EndDisabled();
  ImGui::SameLine();
  if (button("Leave", "Go back to your own scene (L).", width)) requests.add(request::StartOrLeaveLessons{});
}

/// As many as leave room for every label, and no short last row if that can be helped.
std::size_t parts_in_a_row(const std::vector<Lesson::Part>& parts) {
  double widest = 0;
  for (const Lesson::Part& part : parts) widest = std::max(widest, text_size(part.label).x + em(0.4F));
  int count = parts.size() == 2 ? 2 : parts.size() == 4 ? 4 : 3;
  while (count > 1 && shared_width(count) < widest) count -= count == 4 ? 2 : 1;
  return count;
}

void draw_parts(const Lesson& lesson, std::size_t shown, const Stage& stage, Requests& requests) {
  const std::size_t in_a_row = parts_in_a_row(lesson.parts);
  const float width = shared_width(static_cast<int>(in_a_row));
  for (std::size_t part = 0; part < lesson.parts.size(); ++part) {
    if (part % in_a_row != 0) ImGui::SameLine();
    ImGui::PushID(static_cast<int>(part));
    if (text_button(lesson.parts[part].label, width, part == shown))
      requests.add(request::GoToLesson{{&lesson, part}});
    ImGui::PopID();
  }
  // A part's text may give numbers. It fades once they no longer hold.
  const Scene& now = stage.scene;
  const Scene& set = lesson.parts[shown].scene;
  const bool has_left_pose = set.camera.eye && !stage.camera.as_given;
  const bool holds = now.lens == set.lens && now.camera == set.camera &&
                     now.teaching.point == set.teaching.point && now.teaching.figure == set.teaching.figure &&
                     !has_left_pose;
  if (std::ranges::any_of(lesson.parts, [](const Lesson::Part& part) { return !part.text.empty(); }))
    paragraph(lesson.parts[shown].text, holds ? kAccentColour : ImVec4(1, 1, 1, 0.18F));
}

void draw_slider(const Lesson::Slider& control, const Scene& scene, Requests& requests) {
  const Setting& setting = *control.setting;
  SettingValue value = setting.get(scene);
  auto* numbers = std::get_if<Numbers>(&value);
  if (numbers == nullptr) return;
  const bool has_long_label = text_size(control.label).x > em(5.6F);
  if (has_long_label) paragraph(control.label, kTextColour);
  row_label(has_long_label ? "" : control.label.c_str());
  const bool are_whole = std::get<NumbersType>(setting.type).are_whole;
  double& number = numbers->at(control.index);
  ImGui::PushID(&control);
  if (bare_slider(capitalised(setting.name).c_str(), number, {control.range, are_whole ? "%.0f" : "%.2f"},
                  (setting.help + ".").c_str())) {
    if (are_whole) number = std::round(number);
    requests.add(request::SetSetting{&setting, value});
  }
  ImGui::PopID();
}

/// Under their topics, in two columns that part between topics.
void draw_lesson_list(const std::vector<const Lesson*>& lessons, const Lesson* present, Requests& requests) {
  bool is_in_second_column = false;
  ImGui::BeginGroup();
  for (std::size_t each = 0; each < lessons.size(); ++each) {
    const Lesson& lesson = *lessons[each];
    if (each == 0 || lessons[each - 1]->topic != lesson.topic) {
      if (2 * each >= lessons.size() && !std::exchange(is_in_second_column, true)) {
        ImGui::EndGroup();
        ImGui::SameLine(0, em(1));
        ImGui::BeginGroup();
      }
      ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + em(15));
      text(lesson.topic, kAccentColour);
      ImGui::PopTextWrapPos();
    }
    ImGui::PushID(&lesson);
    ImGui::Indent();
    if (text_entry(lesson.title, em(14.5F), present == &lesson)) requests.add(request::GoToLesson{{&lesson}});
    ImGui::Unindent();
    ImGui::PopID();
  }
  ImGui::EndGroup();
}

}  // namespace

void draw_lesson_card(const LessonPlace& place, const Course& course, const Stage& stage, bool shows_code,
                      Requests& requests) {
  const Lesson& lesson = *place.lesson;
  paragraph(lesson.title, kAccentColour);
  draw_navigation(lesson, course, shows_code, requests);
  paragraph(lesson.text, kTextColour);
  if (lesson.has_parts()) draw_parts(lesson, place.part, stage, requests);
  if (!lesson.to_try.empty()) paragraph(fmt::format("Try: {}", lesson.to_try), kGoodColour);
  for (const Lesson::Slider& each : lesson.sliders) draw_slider(each, stage.scene, requests);
}

void draw_lesson_entries(const Course& course, const Lesson* present, Requests& requests) {
  draw_lesson_list(course.lessons(), present, requests);
  ImGui::Separator();
  if (menu_item("Open a lesson of your own...")) requests.add(request::ChooseFile{FilePurpose::kOpen});
  const bool has_own = !course.lessons().empty() && !course.lessons().back()->file.empty();
  if (menu_item("Save your lessons as one zip...", "", false, has_own))
    requests.add(request::ChooseFile{FilePurpose::kSaveLessonZip});
  if (!menu_item("Save this scene as a lesson...")) return;
  requests.add(present == nullptr ? request::WriteLesson{}
                                  : request::WriteLesson{{present->title, present->text, present->to_try},
                                                         present->has_parts() ? present->parts.size() : 0});
}

}  // namespace vantage
