#include "ui/pasting.h"

#include <imgui.h>

#include "base/page.h"

namespace vantage {

void Pasting::start() {
  is_wanted_ = true;
  if (kIsBrowser) ask_page("read-clipboard");
}

std::optional<std::string> Pasting::take() {
  if (!is_wanted_ || (kIsBrowser && ask_page("has-clipboard").empty())) return std::nullopt;
  is_wanted_ = false;
  const char* copied = ImGui::GetClipboardText();
  return copied == nullptr ? "" : copied;
}

}  // namespace vantage
