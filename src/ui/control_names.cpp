#include "ui/control_names.h"

#include <imgui.h>
#include <imgui_internal.h>

#include "ui/widgets.h"

namespace vantage {
namespace {

std::vector<NamedControl> controls_so_far;

Rect area_of(const ImRect& rect) { return {from_imgui(rect.Min), from_imgui(rect.GetSize())}; }

}  // namespace

void name_control(std::string_view label) {
  const std::string_view name = label.substr(0, label.find("##"));
  if (name.empty() || !ImGui::IsItemVisible()) return;
  controls_so_far.push_back({ImGui::GetCurrentWindowRead()->RootWindow->Name, std::string(name),
                             area_of({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()})});
}

void name_area(const std::string& words, const Rect& area) {
  controls_so_far.push_back({"Labels", words, area});
}

void forget_control_names() { controls_so_far.clear(); }

std::vector<NamedControl> named_controls() {
  std::vector<NamedControl> controls = controls_so_far;
  for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
    if (window->Active && !window->IsFallbackWindow)
      controls.push_back({window->Name, "", area_of(window->Rect())});
  }
  return controls;
}

}  // namespace vantage
