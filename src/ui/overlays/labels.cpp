#include <fmt/format.h>
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

Vec2 on_screen(const Vec2& window, const View& view) {
  return flip_y(window, view.image_size.y) * from_imgui(ImGui::GetIO().DisplaySize) / Vec2(view.image_size);
}

/// It is moved as far as keeps it inside the view's viewport.
void write_outlined(const Vec2& corner, const std::string& words, const Vec3& colour, const View& view) {
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  const Viewport& viewport = view.pipeline.viewport;
  const Vec2 size = from_imgui(ImGui::CalcTextSize(words.c_str()));
  const Vec2 margin(em(0.4F));
  const Vec2 low = on_screen({viewport.x, viewport.y + viewport.height}, view) + margin;
  const Vec2 high = on_screen({viewport.x + viewport.width, viewport.y}, view) - margin - size;
  const Vec2 at = glm::round(glm::max(glm::min(corner, high), low));
  const Vec2 pad(em(0.25F), em(0.07F));
  canvas.AddRectFilled(to_imgui(at - pad), to_imgui(at + size + pad),
                       to_imgui_colour({0.07, 0.09, 0.11}, 0.88), em(0.2F));
  canvas.AddText(to_imgui(at), to_imgui_colour(glm::mix(colour, Vec3(1), 0.3)), words.c_str());
}

void label_marks(const Shapes& shapes, const View& view) {
  for (const Shapes::Mark& mark : shapes.marks) {
    Vec4 clip = view.pipeline.clip_from_world() * mark.position;
    if (view.wide_angle)
      clip = {view.wide_angle->ndc_of(view.pipeline.eye_from_world() * mark.position), 0, 1};
    if (mark.label.empty() || clip.w <= std::max(std::abs(clip.x), std::abs(clip.y))) continue;
    const Vec2 window = view.pipeline.window_from_ndc() * (clip / clip.w);
    write_outlined(on_screen(window, view) + Vec2(em(0.7F), -em(1.4F)), mark.label, mark.colour, view);
  }
}

void label_cut(CutPlane plane, const View& view, const Surface& surface) {
  const bool is_near = plane == CutPlane::kNear;
  const std::optional<Vec2> cut = find_cut(view, surface, plane);
  const std::string words = fmt::format("{} plane, {}: {}", is_near ? "Near" : "Far",
                                        metres(is_near ? view.volume.n : view.volume.f),
                                        cut ? "hatched ground is clipped" : "it clips no ground in view");
  const Viewport& viewport = view.pipeline.viewport;
  const Vec2 window =
      cut.value_or(Vec2(viewport.x, viewport.y) + viewport.size() * Vec2(0.5, is_near ? 0.2 : 0.6));
  const Vec2 aside(-ImGui::CalcTextSize(words.c_str()).x / 2, is_near ? em(0.8F) : -em(1.8F));
  write_outlined(on_screen(window, view) + aside, words, colour_of(plane), view);
}

}  // namespace

void draw_labels(const Shot& shot, bool outlines_viewport) {
  const View& view = shot.shown_view();
  if (shot.observer)
    label_marks(shot.observer->diagram, {.image_size = view.image_size, .pipeline = shot.observer->pipeline});
  if (!shot.shows_camera) return;
  label_marks(shot.shown_props(), view);
  if (shot.marked_plane) label_cut(*shot.marked_plane, view, shot.surface);
  if (!outlines_viewport) return;
  const Viewport& viewport = view.pipeline.viewport;
  const Vec2 low = on_screen({viewport.x, viewport.y}, view);
  const Vec2 high = on_screen(Vec2(viewport.x, viewport.y) + viewport.size(), view);
  ImGui::GetBackgroundDrawList()->AddRect(to_imgui({low.x - 1, high.y - 1}),
                                          to_imgui({high.x + 1, low.y + 1}),
                                          ImGui::GetColorU32(kAccentColour));
  write_outlined(
      low, fmt::format("glViewport({}, {}, {}, {})", viewport.x, viewport.y, viewport.width, viewport.height),
      {0.62, 0.8, 1}, view);
}

}  // namespace vantage
