#include "ui/overlays/lesson_dialog.h"

#include <fmt/format.h>

#include "ui/widgets.h"

namespace vantage {

void LessonDialog::open(const request::WriteLesson& wanted) {
  if (wanted.words != started_from_.words) draft_ = wanted.words;
  started_from_ = wanted;
  is_open_ = true;
}

void LessonDialog::draw(Requests& requests) {
  if (!is_open_) return;
  begin_dialog("Lesson", em(32));
  paragraph("Save this scene as a lesson", kAccentColour);
  text_field("Title", draft_.title, ImGui::IsWindowAppearing());
  paragraph_field("Text", draft_.text, 8);
  paragraph_field("Try", draft_.to_try, 2);
  if (const std::size_t parts = started_from_.parts; parts > 0) {
    checkbox(fmt::format("Keep its {}", counted(parts, "part")).c_str(), draft_.keeps_parts,
             "The buttons on the lesson's card, with their words.");
    note(draft_.keeps_parts ? "The part that is shown gets the present scene. The others stay as they are."
                            : "The new lesson has only the present scene.");
  }
  if (button("Save...", "Then choose its file.", em(6), true))
    requests.add(request::ChooseFile{FilePurpose::kSaveLesson, std::nullopt, draft_});
  ImGui::SameLine();
  if (button("Cancel", "Or press Escape.", em(6))) close();
  ImGui::End();
}

}  // namespace vantage
