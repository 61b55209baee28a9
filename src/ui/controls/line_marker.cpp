#include "ui/controls/line_marker.h"

#include <fmt/format.h>

#include "teaching/distortion.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

const Vec3 kLineColour{1, 0.84, 0.3};

/// What is seen there: a prop, the ground, or else the far plane.
Vec3 point_seen_at(const Shot& shot, const Vec2& window) {
  const Ray sight = shot.view.sight_through(window);
  const Vec3 ground = pick(shot.view, shot.surface, window, PickTarget::kGroundOrWater).value_or(sight.at(1));
  const Vec3 prop = sight.at(std::min(shot.props.distance_to_solid(sight), 1.0));
  return glm::distance(prop, sight.origin) < glm::distance(ground, sight.origin) ? prop : ground;
}

void draw_line(const MarkedLine& line, const View& view, const Vec3& colour) {
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  for (const std::vector<Vec2>& run : course_of(line, view)) {
    for (const auto& [ink, width] :
         {std::pair{to_imgui_colour(Vec3(0), 0.6), 0.26F}, {to_imgui_colour(colour), 0.14F}}) {
      for (const Vec2& point : run) canvas.PathLineTo(to_imgui(on_screen(point, view)));
      canvas.PathStroke(ink, 0, em(width));
    }
    for (const Vec2& end : {run.front(), run.back()})
      canvas.AddCircleFilled(to_imgui(on_screen(end, view)), em(0.22F), to_imgui_colour(colour));
  }
}

}  // namespace

void LineMarker::draw_controls(const Lens& lens, Requests& requests) {
  Lens edited = lens;
  std::vector<MarkedLine>& lines = edited.lines;
  const std::size_t chosen = std::min(chosen_, lines.size() - 1);
  const float width = shared_width(3);
  ImGui::PushID("lines");
  if (button(is_marking_ ? "Cancel###mark" : "Mark a line###mark",
             "Click its two ends in the picture. The content-preserving projection keeps it straight.", width,
             is_marking_))
    is_marking_ = !cancel();
  {
    const DisabledScope unless_there_is_one(lines.empty() || is_marking_);
    ImGui::SameLine();
    const bool removes = button("Remove", "Forget the chosen line.", width);
    ImGui::SameLine();
    const bool clears = button("Remove all", "With no lines, the picture is stereographic.", width);
    const auto count = static_cast<double>(lines.size());
    double number = lines.empty() ? 0 : static_cast<double>(chosen) + 1;
    if (slider("Chosen line", number,
               {{std::min(count, 1.0), count}, fmt::format("%.0f of {}", lines.size()).c_str()},
               "The white one, which the other buttons are for."))
      chosen_ = static_cast<std::size_t>(std::max(std::lround(number), 1L) - 1);
    constexpr std::array kHelp{"Keep the chosen line straight, at any angle.",
                               "Keep it straight and upright.", "Keep it straight and level."};
    if (const auto hold =
            button_row(kHoldNames, kHelp, lines.empty() ? -1 : static_cast<int>(lines[chosen].hold)))
      lines[chosen].hold = static_cast<Hold>(*hold);
    if (removes) lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(chosen));
    if (clears) lines.clear();
  }
  if (is_marking_)
    paragraph(first_end_ ? "Now click its other end." : "Click one end of something straight.",
              kWarningColour);
  ImGui::PopID();
  requests.add_if_changed(lens, edited);
}

void LineMarker::draw_over(const Shot& shot, const Lens& lens, Requests& requests) {
  for (std::size_t each = 0; each < lens.lines.size(); ++each)
    draw_line(lens.lines[each], shot.view,
              each == std::min(chosen_, lens.lines.size() - 1) ? Vec3(1) : kLineColour);
  if (is_marking_) take_clicks(shot, lens, requests);
}

// An unseen panel covers the view, so that a click there neither drives nor traces a point.
void LineMarker::take_clicks(const Shot& shot, const Lens& lens, Requests& requests) {
  const View& view = shot.view;
  const auto [x, y, width, height] = view.pipeline.viewport;
  const Vec2 corner = on_screen({x, y + height}, view);
  const Vec2 size = on_screen({x + width, y}, view) - corner;
  begin_strip("Marking", {corner, size},
              ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoBringToFrontOnFocus);
  const bool is_pointed_at = ImGui::IsWindowHovered();
  ImGui::End();
  if (!is_pointed_at) return;

  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  const Vec2 share = (from_imgui(ImGui::GetMousePos()) - corner) / size;
  const Vec3 point = point_seen_at(shot, Vec2(x, y) + Vec2(share.x, 1 - share.y) * Vec2(width, height));
  if (first_end_) draw_line({*first_end_, point}, view, Vec3(1));
  if (!ImGui::IsMouseClicked(ImGuiMouseButton_Left)) return;
  if (!first_end_) {
    first_end_ = point;
  } else if (point != *first_end_) {
    Lens edited = lens;
    edited.lines.push_back({*first_end_, point});
    requests.add_if_changed(lens, edited);
    chosen_ = ranges::kMostLines;
    cancel();
  }
}

bool LineMarker::cancel() {
  first_end_.reset();
  return std::exchange(is_marking_, false);
}

}  // namespace vantage
