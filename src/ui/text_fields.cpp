// The text fields of widgets.h.
#include <algorithm>

#include "ui/control_names.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

std::vector<char> with_room(const std::string& words) {
  std::vector<char> room(words.size() + 4096);
  words.copy(room.data(), words.size());
  return room;
}

/// Dear ImGui's field does not wrap. So it is shown the words with some spaces made line breaks, and each
/// edit of that is made again, at the same place, in the words themselves.
struct WrappedWords {
  std::string& words;
  double width;

  [[nodiscard]] std::string shown() const { return broken_at_spaces(words, width); }

  void take_edit(std::string_view after) const {
    const std::string before = shown();
    const auto start = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
    std::size_t tail = 0;
    while (start + tail < std::min(before.size(), after.size()) &&
           before[before.size() - 1 - tail] == after[after.size() - 1 - tail])
      ++tail;
    words.replace(start, before.size() - tail - start, after.substr(start, after.size() - tail - start));
  }
};

int rewrap(ImGuiInputTextCallbackData* field) {
  const WrappedWords& wrapped = *static_cast<WrappedWords*>(field->UserData);
  const std::string_view now(field->Buf, field->BufTextLen);
  wrapped.take_edit(now);
  if (const std::string shown = wrapped.shown(); shown != now) {
    shown.copy(field->Buf, shown.size());
    field->BufDirty = true;
  }
  return 0;
}

}  // namespace

void text_field(const char* label, std::string& words, bool takes_focus) {
  std::vector<char> room = with_room(words);
  row_label(label);
  if (takes_focus) ImGui::SetKeyboardFocusHere();
  ImGui::PushID(label);
  ImGui::InputText("##text", room.data(), room.size(), ImGuiInputTextFlags_AutoSelectAll);
  name_control(label);
  ImGui::PopID();
  words = room.data();
  want_letters_of(words);
}

void paragraph_field(const char* label, std::string& words, int lines) {
  row_label(label);
  const ImVec2 size(shared_width(1),
                    em(static_cast<float>(lines)) + 2 * ImGui::GetStyle().FramePadding.y + 1);
  WrappedWords wrapped{words, size.x - em(2)};
  std::vector<char> room = with_room(wrapped.shown());
  ImGui::PushID(label);
  ImGui::InputTextMultiline("##text", room.data(), room.size(), size,
                            ImGuiInputTextFlags_CallbackAlways | ImGuiInputTextFlags_NoUndoRedo, rewrap,
                            &wrapped);
  name_control(label);
  ImGui::PopID();
}

}  // namespace vantage
