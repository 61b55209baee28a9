#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {

std::optional<Layout> layout_shown(const Shot& shot, Layout wanted) {
  if (shot.comparison) return std::nullopt;
  return wanted == Layout::kChase && !shot.chase ? Layout::kCamera : wanted;
}

void ask_for_layout(Layout layout, Requests& requests) {
  if (layout == Layout::kChase) requests.add(request::InterruptTour{});
  requests.add(request::SetLayout{layout});
}

void draw_layout_buttons(const Shot& shot, Layout wanted, Requests& requests) {
  const float width = shared_width(kLayoutChoices.size());
  for (const auto& [layout, name, words, letter] : kLayoutChoices) {
    if (layout != Layout::kCamera) ImGui::SameLine();
    if (button(name, words, width, layout == layout_shown(shot, wanted))) ask_for_layout(layout, requests);
  }
}

}  // namespace vantage
