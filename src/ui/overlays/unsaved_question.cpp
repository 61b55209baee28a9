#include "ui/overlays/unsaved_question.h"

#include <fmt/format.h>

#include "ui/widgets.h"

namespace vantage {

void UnsavedQuestion::open(std::size_t keyframes, const std::string& before) {
  words_ = fmt::format("Your tour of {} is not saved.\nSave it before {}?", counted(keyframes, "keyframe"),
                       before);
}

void UnsavedQuestion::draw(Requests& requests) {
  if (!is_open()) return;
  begin_dialog("Unsaved", em(24));
  // The key that led here may have been Enter too.
  const bool entered = is_enter_pressed() && !ImGui::IsWindowAppearing();
  paragraph(words_, kWarningColour);
  const float width = shared_width(3);
  const bool saves = button("Save", "Or press Enter.", width, true) || entered;
  ImGui::SameLine();
  const bool discards = button("Discard", "Go on without them.", width);
  ImGui::SameLine();
  const bool cancels = button("Cancel", "Or press Escape.", width);
  ImGui::End();
  if (saves) requests.add(request::ChooseFile{FilePurpose::kRescueTour});
  if (discards) requests.add(request::DiscardKeyframes{});
  if (saves || discards || cancels) close();
}

}  // namespace vantage
