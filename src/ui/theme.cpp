#include "ui/theme.h"

#include <initializer_list>

namespace vantage {

void apply_theme(float scale) {
  ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
  style.WindowPadding = {10, 9};
  style.FramePadding = {6, 3};
  style.ItemSpacing = {6, 5};
  style.WindowRounding = style.PopupRounding = 6;
  style.FrameRounding = style.GrabRounding = style.TabRounding = 3;
  style.WindowBorderSize = 0;
  style.ScrollbarSize = 10;
  style.GrabMinSize = 8;
  style.IndentSpacing = 12;
  style.WindowMinSize = {8, 8};
  style.ScaleAllSizes(scale);

  const auto paint = [&](std::initializer_list<ImGuiCol> parts, const ImVec4& colour) {
    for (const ImGuiCol part : parts) style.Colors[part] = colour;
  };
  paint({ImGuiCol_Text}, kTextColour);
  paint({ImGuiCol_TextDisabled}, kDimColour);
  paint({ImGuiCol_WindowBg}, {0.075F, 0.09F, 0.115F, 1});  // Opaque, so that nothing need be drawn behind it.
  paint({ImGuiCol_PopupBg}, {0.11F, 0.13F, 0.165F, 1});
  paint({ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Tab}, {0.18F, 0.215F, 0.27F, 1});
  paint({ImGuiCol_MenuBarBg, ImGuiCol_Header, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive,
         ImGuiCol_TitleBgCollapsed},
        {0.135F, 0.165F, 0.21F, 1});
  paint({ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered,
         ImGuiCol_TabHovered},
        {0.24F, 0.31F, 0.41F, 1});
  paint({ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_TabActive}, {0.17F, 0.4F, 0.66F, 1});
  paint({ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_PlotHistogram}, {0.2F, 0.45F, 0.74F, 1});
  paint({ImGuiCol_CheckMark, ImGuiCol_PlotLines}, kAccentColour);
  paint({ImGuiCol_Separator, ImGuiCol_Border}, {0.26F, 0.3F, 0.36F, 0.7F});
  paint({ImGuiCol_TableBorderStrong}, {0.5F, 0.56F, 0.64F, 1});
  paint({ImGuiCol_ScrollbarBg}, {0, 0, 0, 0});
}

}  // namespace vantage
