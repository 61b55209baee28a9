#include <fmt/format.h>
#include "io/lesson_files.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_navigation(Workbench& bench, const Lesson& lesson) {
  const float width = shared_width(3);
  const auto go = [&](const char* label, const char* help, int step) {
    const Lesson* other = lesson_beside(lesson, step);
    ImGui::BeginDisabled(other == nullptr);
    if (button(label, help, width)) bench.go_to_lesson(*other);
    ImGui::EndDisabled();
    ImGui::SameLine();
  };
  go("Back", "The lesson before (Page Up).", -1);
  go("Next", "The lesson after (Page Down).", 1);
  if (button("Leave", "Go back to your own scene (L).", width)) bench.leave_lesson();
}

void draw_parts(Workbench& bench, const Lesson& lesson, std::size_t shown) {
  const std::size_t in_a_row = lesson.parts.size() % 2 == 0 ? 2 : 3;
  const float width = shared_width(static_cast<int>(in_a_row));
  for (std::size_t part = 0; part < lesson.parts.size(); ++part) {
    if (part % in_a_row != 0) ImGui::SameLine();
    if (button(lesson.parts[part].label.c_str(), "", width, part == shown)) bench.go_to_lesson(lesson, part);
  }
  // Its numbers hold only until something is changed.
  const Scene& now = bench.stage.scene;
  const Scene& set = lesson.parts[shown].scene;
  const bool holds = now.lens == set.lens && now.camera == set.camera &&
                     now.teaching.point == set.teaching.point && bench.stage.camera.as_given;
  paragraph(lesson.parts[shown].text, holds ? kAccentColour : ImVec4(1, 1, 1, 0.18F));
}

void draw_slider(const Lesson::Slider& control, Workbench& bench) {
  Stage& stage = bench.stage;
  const Setting& setting = *control.setting;
  SettingValue value = setting.get(stage.scene);
  auto* numbers = std::get_if<Numbers>(&value);
  if (numbers == nullptr || !slider(control.label.c_str(), numbers->at(control.index), {control.range},
                                    (setting.help + ".").c_str()))
    return;
  Scene edited = stage.scene;
  try {
    setting.set(edited, value);
    validate(edited);
  } catch (const InvalidSetting& refusal) {
    bench.messages.post({capitalised(refusal.setting().name) + " " + refusal.what() + "."});
    return;
  }
  const bool moves_camera = edited.camera != stage.scene.camera;
  stage.scene = edited;
  if (moves_camera) stage.reset_camera();
}

}  // namespace

void draw_lesson_card(Workbench& bench) {
  const Lesson& lesson = *bench.lesson->lesson;
  const std::size_t part = bench.lesson->part;
  ImGui::PushID("lesson");
  paragraph(lesson.title, kAccentColour);
  draw_navigation(bench, lesson);
  paragraph(lesson.text, kTextColour);
  if (lesson.parts.size() > 1) draw_parts(bench, lesson, part);
  paragraph("Try: " + lesson.to_try, kGoodColour);
  for (const Lesson::Slider& each : lesson.sliders) draw_slider(each, bench);
  if (lesson.controls == LessonControls::kLens) draw_lens_controls(bench.stage, bench.view, bench.requests);
  if (lesson.controls == LessonControls::kProjection)
    draw_projection_section(bench.stage.scene.lens, bench.view, bench.stage.is_driving(), bench.requests);
  if (lesson.controls == LessonControls::kViewport)
    draw_viewport_section(bench.stage.scene.lens, bench.stage.scene.picture, bench.view, bench.requests);
  if (lesson.controls == LessonControls::kObserver)
    draw_observer_section(bench.stage.scene.teaching, bench.view, bench.warp_rate, bench.requests);
  note(fmt::format("Read {}() in\n{}", lesson.function_to_read, lesson.file_to_read));
  ImGui::PopID();
}

void draw_lesson_menu(Workbench& bench, float button_width) {
  if (button("Lessons", "Short walks through the viewing pipeline (L).", button_width,
             bench.lesson.has_value()))
    ImGui::OpenPopup("Lessons");
  if (!ImGui::BeginPopup("Lessons")) return;
  for (const Lesson& lesson : all_lessons()) {
    if (ImGui::Selectable(lesson.title.c_str(), bench.lesson && bench.lesson->lesson == &lesson))
      bench.go_to_lesson(lesson);
  }
  ImGui::EndPopup();
}

}  // namespace vantage
