#include <fmt/format.h>

#include "prepare/palette.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void colour_bar(const std::array<Vec3, 5>& colours, const char* title,
                const std::array<std::string, 3>& labels) {
  text(title);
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

void draw_depth_legend(Shading shading, const View& view) {
  const Pipeline& pipeline = view.pipeline;
  const double n = view.volume.n, f = view.volume.f;
  const Interval stored{window_depth(pipeline, n), window_depth(pipeline, f)};
  const std::string sky = fmt::format(
      "The sky keeps the cleared value, {:g}. Each orange line is twice as far ahead as the last.",
      empty_depth(pipeline));
  if (shading == Shading::kDepth) {
    colour_bar(legend_colours(shading), "Stored depth: true values", {"0", "0.5", "1"});
    note(fmt::format("Half of the greys are used up in the first {}. {}",
                     metres(pipeline.is_parallel() ? (n + f) / 2 : 2 * n * f / (n + f)), sky));
    return;
  }
  std::array<Vec3, 5> greys;
  for (std::size_t stop = 0; stop < greys.size(); ++stop)
    greys[stop] = Vec3(stored.low + stored.span() * static_cast<double>(stop) / 4);
  const double middle = pipeline.is_parallel() ? (n + f) / 2 : std::sqrt(n * f);
  colour_bar(greys, "Depth, spread over the greys",
             {"near, " + metres(n), metres(middle), "far, " + metres(f)});
  note(fmt::format("At those distances the buffer really holds {:.2f}, {:.4f} and {:.2f}. {}",
                   std::abs(stored.low), window_depth(pipeline, middle), std::abs(stored.high), sky));
}

}  // namespace

bool has_legend(Shading shading) { return shading != Shading::kNatural && shading != Shading::kChecker; }

void draw_legend(const Rect& area, Shading shading, const Box& bounds, const View& view) {
  if (!has_legend(shading)) return;
  begin_panel("Legend", area, {0.5, 0}, em(23), ImGuiWindowFlags_NoInputs);
  switch (shading) {
    case Shading::kHeight:
      colour_bar(legend_colours(shading), "Height",
                 {metres(bounds.low.y), metres(bounds.centre().y), metres(bounds.high.y)});
      break;
    case Shading::kSlope: colour_bar(legend_colours(shading), "Slope", {"0°", "30°", "60°"}); break;
    case Shading::kLod:
      colour_bar(legend_colours(shading), "Samples between vertices", {"1", "16", "256"});
      break;
    case Shading::kDepth:
    case Shading::kDepthSpread: draw_depth_legend(shading, view); break;
    default: note("The normal's x (east) is red, y (up) green and z (south) blue, from -1 to 1.");
  }
  ImGui::End();
}

}  // namespace vantage
