#include "ui/overlays/unsaved_question.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "ui/widgets.h"

namespace vantage {

void UnsavedQuestion::open(const TourEditor& editor, const std::string& before) {
  std::vector<std::string> counts;
  if (editor.is_unsaved())
    counts.push_back(counted(editor.tour.keyframes.size(), "keyframe") + " on this map");
  for (const Tour& tour : editor.unsaved_elsewhere())
    counts.push_back(counted(tour.keyframes.size(), "keyframe") + " on another map");
  words_ = fmt::format("Not saved: {}.\nSave before {}?", fmt::join(counts, ", and "), before);
  way_to_save_ = editor.is_unsaved() ? FilePurpose::kRescueScene : FilePurpose::kRescueTour;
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
  if (saves) requests.add(request::ChooseFile{way_to_save_});
  if (discards) requests.add(request::DiscardKeyframes{});
  if (saves || discards || cancels) close();
}

}  // namespace vantage
