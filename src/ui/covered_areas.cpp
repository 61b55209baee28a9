#include "ui/covered_areas.h"

#include <imgui.h>
#include <imgui_internal.h>

#include "ui/panel_layout.h"
#include "ui/widgets.h"

namespace vantage {

std::vector<Viewport> areas_behind_panels(Int2 image_size) {
  std::vector<Viewport> areas;
  for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
    // Only begin_panel()'s windows count. Tooltips and menus come and go, and a dialog's shield is
    // translucent.
    constexpr ImGuiWindowFlags kOthers = ImGuiWindowFlags_ChildWindow | ImGuiWindowFlags_Tooltip |
                                         ImGuiWindowFlags_Popup | ImGuiWindowFlags_NoBackground;
    const bool is_panel =
        (window->Flags & (ImGuiWindowFlags_AlwaysAutoResize | kOthers)) == ImGuiWindowFlags_AlwaysAutoResize;
    if (!is_panel || !window->WasActive || window->Hidden) continue;
    // A round corner cuts 0.3 of its radius off the diagonal, and its edge is blended over one more pixel.
    const double margin = 0.3 * window->WindowRounding + 2;
    const Rect inside{from_imgui(window->Pos) + margin, from_imgui(window->Size) - 2 * margin};
    if (inside.size.x > 2 && inside.size.y > 2) areas.push_back(viewport_of(inside, image_size));
  }
  return areas;
}

}  // namespace vantage
