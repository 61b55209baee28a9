#include <fmt/format.h>
#include "teaching/label_layout.h"
#include "ui/control_names.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

Vec2 label_size(const std::string& words) { return text_size(words) + Vec2(em(0.5F), em(0.14F)); }

/// With no labels yet, and the view's viewport as its room.
LabelSheet sheet_for(const View& view) {
  const Viewport& viewport = view.pipeline.viewport;
  const Vec2 margin(em(0.15F));
  return {.low = on_screen({viewport.x, viewport.y + viewport.height}, view) + margin,
          .high = on_screen({viewport.x + viewport.width, viewport.y}, view) - margin,
          .gap = em(0.55F)};
}

/// Its room, less what is outside `clear`. If that leaves too little for a label, the room beside it.
LabelSheet within(LabelSheet sheet, const Rect& clear) {
  const Vec2 least(em(13), em(3));
  sheet.low = glm::min(glm::max(sheet.low, clear.corner), glm::max(clear.end() - least, clear.corner));
  sheet.high = glm::max(glm::min(sheet.high, clear.end()), sheet.low + least);
  return sheet;
}

/// It is moved as far as keeps it inside the room.
void write_outlined(const Vec2& corner, const std::string& words, const Vec3& colour, const LabelSheet& room,
                    Pen pen) {
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  const Vec2 size = label_size(words);
  const Vec2 at = glm::round(glm::max(glm::min(corner, room.high - size), room.low));
  const bool is_ink = pen == Pen::kDark;
  canvas.AddRectFilled(to_imgui(at), to_imgui(at + size),
                       to_imgui_colour(is_ink ? Vec3(1) : Vec3(0.07, 0.09, 0.11), 0.88), em(0.2F));
  name_area(words, {at, size});
  canvas.AddText(to_imgui(at + glm::round((size - text_size(words)) / 2.0)),
                 to_imgui_colour(is_ink ? Vec3(as_ink({colour, 1})) : glm::mix(colour, Vec3(1), 0.3)),
                 words.c_str());
}

Vec2 ndc_on_screen(const Vec2& ndc, const View& view) {
  return on_screen(view.pipeline.window_from_ndc() * Vec4(ndc, 0, 1), view);
}

/// The viewport cuts off a mark that lies on its edge, so that one is drawn again here.
void complete_at_edge(const Shapes::Mark& mark, const Vec2& point, const LabelSheet& sheet, Pen pen) {
  if (mark.radius == 0 || point == glm::clamp(point, sheet.low, glm::max(sheet.high, sheet.low))) return;
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  const float radius = em(static_cast<float>(mark.radius) / 15);
  canvas.AddCircleFilled(to_imgui(point), radius + em(0.12F), IM_COL32_WHITE);
  canvas.AddCircleFilled(to_imgui(point), radius, to_imgui_colour(written_with(pen, mark.colour)));
}

void label_marks(const Shapes& shapes, const View& view, const Rect& clear, Pen pen) {
  LabelSheet sheet = within(sheet_for(view), clear);
  std::vector<const Shapes::Mark*> named;
  for (const Shapes::Mark& mark : shapes.marks) {
    const std::optional<Vec2> ndc = seen_at(mark, view);
    if (!ndc) continue;
    const Vec2 point = ndc_on_screen(*ndc, view);
    complete_at_edge(mark, point, sheet_for(view), pen);
    if (mark.radius > 0) sheet.dots.push_back(point);
    if (mark.label.empty()) continue;
    sheet.labels.push_back({point, label_size(mark.label)});
    named.push_back(&mark);
  }
  for (const Shapes::Line& line : shapes.lines) {
    if (named.empty() || view.wide_angle || line.width < 1.5) continue;
    if (const std::optional<SeenLine> seen = seen_part(line, view.pipeline.clip_from_world()))
      sheet.strokes.push_back({ndc_on_screen(seen->from, view), ndc_on_screen(seen->to, view)});
  }
  const std::vector<Vec2> corners = place_labels(sheet);
  for (std::size_t each = 0; each < named.size(); ++each) {
    const auto& [point, size] = sheet.labels[each];
    const Vec2 nearest = glm::clamp(point, corners[each], corners[each] + size);
    if (glm::distance(point, nearest) > 1.5 * sheet.gap)
      ImGui::GetBackgroundDrawList()->AddLine(to_imgui(point), to_imgui(nearest),
                                              to_imgui_colour(written_with(pen, named[each]->colour)));
  }
  for (std::size_t each = 0; each < named.size(); ++each)
    write_outlined(corners[each], named[each]->label, named[each]->colour, sheet, pen);
}

void label_cut(CutPlane plane, const View& view, const Surface& surface, const Rect& clear) {
  const bool is_near = plane == CutPlane::kNear;
  const std::optional<Vec2> cut = find_cut(view, surface, plane);
  const std::string words = fmt::format("{} plane, {}: {}", is_near ? "Near" : "Far",
                                        metres(is_near ? view.volume.n : view.volume.f),
                                        cut ? "hatched ground is clipped" : "it clips no ground in view");
  const Viewport& viewport = view.pipeline.viewport;
  const Vec2 window =
      cut.value_or(Vec2(viewport.x, viewport.y) + viewport.size() * Vec2(0.5, is_near ? 0.2 : 0.6));
  const Vec2 aside(-ImGui::CalcTextSize(words.c_str()).x / 2, is_near ? em(0.8F) : -em(1.8F));
  write_outlined(on_screen(window, view) + aside, words, colour_of(plane), within(sheet_for(view), clear),
                 Pen::kLight);
}

}  // namespace

Vec2 on_screen(const Vec2& window, const View& view) {
  return flip_y(window, view.image_size.y) * from_imgui(ImGui::GetIO().DisplaySize) / Vec2(view.image_size);
}

void draw_labels(const Shot& shot, const Rect& clear, bool outlines_viewport, Pen pen) {
  const View& view = shot.shown_view();
  if (shot.observer)
    label_marks(shot.observer->diagram, {.image_size = view.image_size, .pipeline = shot.observer->pipeline},
                clear, pen);
  if (!shot.shows_camera) return;
  Shapes named{.lines = shot.shown_props().lines, .marks = shot.shown_props().marks};
  if (outlines_viewport) {
    const auto [x, y, width, height] = view.pipeline.viewport;
    const Vec2 low = on_screen({x, y + height}, view), high = on_screen({x + width, y}, view);
    ImGui::GetBackgroundDrawList()->AddRect(to_imgui(low - 1.0), to_imgui(high + 1.0),
                                            ImGui::GetColorU32(kAccentColour));
    // Its top left corner, or as near to that as is in sight.
    const Vec2 corner = glm::clamp((glm::max(low, clear.corner) - low) / (high - low), 0.01, 0.99);
    named.add_label(
        view.sight_through(Vec2(x, y) + Vec2(corner.x, 1 - corner.y) * Vec2(width, height)).origin,
        {0.62, 0.8, 1, 1}, fmt::format("glViewport({}, {}, {}, {})", x, y, width, height));
  }
  label_marks(named, view, clear, pen);
  if (shot.marked_plane) label_cut(*shot.marked_plane, view, shot.surface, clear);
}

}  // namespace vantage
