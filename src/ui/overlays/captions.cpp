#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {

void draw_captions(const Shot& shot, const DrawCounts& counts) {
  if (!shot.comparison) return;
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  for (std::size_t each = 0; each < shot.comparison->pictures.size(); ++each) {
    const MatrixPicture& picture = shot.comparison->pictures[each];
    const auto [x, y, width, height] = picture.stand_in.viewport;
    const Vec2 low = on_screen({x, y + height}, shot.view), high = on_screen({x + width, y}, shot.view);
    const Vec2 margin(em(0.35F), em(0.15F));
    const Vec2 caption_end = low + text_size(picture.caption) + 2.0 * margin;
    const bool is_good = each > 0 && shot.comparison->warning.empty();
    canvas.PushClipRect(to_imgui(low), to_imgui(high));
    canvas.AddRectFilled(to_imgui(low), to_imgui(caption_end), to_imgui_colour({0.07, 0.09, 0.11}, 0.88));
    canvas.AddText(to_imgui(glm::round(low + margin)),
                   ImGui::GetColorU32(is_good ? kGoodColour : kWarningColour), picture.caption.c_str());
    if (each < counts.are_compared_empty.size() && counts.are_compared_empty[each]) {
      const std::string words = "Nothing is drawn. " + picture.why_empty;
      const auto room = static_cast<float>(std::min<double>(high.x - low.x - em(1), em(22)));
      const Vec2 size = from_imgui(ImGui::CalcTextSize(words.c_str(), nullptr, false, room));
      const Vec2 corner = glm::max((low + high - size) / 2.0, Vec2(low.x, caption_end.y));
      canvas.AddText(nullptr, 0, to_imgui(glm::round(corner)), ImGui::GetColorU32(kTextColour), words.c_str(),
                     nullptr, room);
    }
    canvas.PopClipRect();
  }
}

}  // namespace vantage
