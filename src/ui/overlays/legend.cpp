#include <fmt/format.h>

#include "prepare/palette.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void colour_bar(Shading shading, const char* title, const std::array<std::string, 3>& labels) {
  text(title);
  const std::array<Vec3, 5> colours = legend_colours(shading);
  const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
  const Vec2 size(ImGui::GetContentRegionAvail().x, em(0.8F));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (int part = 0; part < 4; ++part) {
    const ImU32 left = to_imgui_colour(colours[part]);
    const ImU32 right = to_imgui_colour(colours[part + 1]);
    canvas.AddRectFilledMultiColor(to_imgui(corner + size * Vec2(part / 4.0, 0)),
                                   to_imgui(corner + size * Vec2((part + 1) / 4.0, 1)), left, right, right,
                                   left);
  }
  for (int each = 0; each < 3; ++each) {
    const double room = size.x - ImGui::CalcTextSize(labels[each].c_str()).x;
    canvas.AddText(to_imgui(corner + Vec2(room * each / 2, em(1))), ImGui::GetColorU32(ImGuiCol_Text),
                   labels[each].c_str());
  }
  ImGui::Dummy({0, em(2)});
}

}  // namespace

bool has_legend(Shading shading) { return shading != Shading::kNatural && shading != Shading::kChecker; }

void draw_legend(const Rect& area, Shading shading, const Box& bounds) {
  if (!has_legend(shading)) return;
  begin_panel("Legend", area, {0.5, 0}, em(17), ImGuiWindowFlags_NoInputs);
  switch (shading) {
    case Shading::kHeight:
      colour_bar(shading, "Height", {metres(bounds.low.y), metres(bounds.centre().y), metres(bounds.high.y)});
      break;
    case Shading::kSlope: colour_bar(shading, "Slope", {"0°", "30°", "60°"}); break;
    case Shading::kLod: colour_bar(shading, "Samples between vertices", {"1", "16", "256"}); break;
    case Shading::kDepth:
      colour_bar(shading, "Window depth", {"0", "0.5", "1"});
      note("Each line is twice as far ahead as the last. Raise Near to spread the greys.");
      break;
    default: note("The normal's x (east) is red, y (up) green and z (south) blue, from -1 to 1.");
  }
  ImGui::End();
}

}  // namespace vantage
