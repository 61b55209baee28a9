#include "ui/overlays/route_overlays.h"

#include <fmt/format.h>

#include "stage/draw_list.h"
#include "ui/control_names.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

/// In metres along it.
std::optional<double> progress_on_route(const Stage& stage) {
  return stage.route_driver ? std::optional(stage.route_driver->along) : stage.route_marker;
}

void draw_route_dot(ImDrawList& canvas, const ImVec2& at) {
  canvas.AddCircleFilled(at, em(0.27F), IM_COL32_WHITE);
  canvas.AddCircleFilled(at, em(0.18F), to_imgui_colour(kRouteColour));
}

}  // namespace

void draw_route_from_above(ImDrawList& canvas, const Stage& stage,
                           const std::function<ImVec2(const Vec2&)>& on_screen) {
  constexpr std::size_t kMostChords = 1500;  // Dear ImGui numbers a panel's vertices with 16 bits.
  const std::shared_ptr<const GroundLine> route = stage.route();
  std::vector<GroundLine::Chord> chords;
  for (double stray = stage.surface().extent() / 300; chords.empty() || chords.size() > kMostChords;
       stray *= 2) {
    chords = route->chords(kInfinity, [&](const Vec3& /*centre*/, double /*radius*/) { return stray; });
    if (stray > stage.surface().extent())
      chords.resize(std::clamp<std::size_t>(chords.size(), 1, kMostChords));
  }
  for (const auto& [colour, width] : {std::pair{Vec3(0.1), 0.24F}, {kRouteColour, 0.13F}}) {
    for (const auto& [from, to] : chords)
      canvas.AddLine(on_screen(on_map(from)), on_screen(on_map(to)), to_imgui_colour(colour), em(width));
  }
  if (stage.route_marker) draw_route_dot(canvas, on_screen(on_map(route->at(*stage.route_marker))));
}

void draw_route_profile(ImDrawList& canvas, const Rect& strip, const Stage& stage) {
  constexpr int kSteps = 120;
  const std::shared_ptr<const GroundLine> route = stage.route();
  const std::optional<double> progress = progress_on_route(stage);
  const Box& bounds = route->bounds();
  const double top = strip.corner.y + em(1.5F), bottom = strip.end().y - em(0.4F);
  const auto point_at = [&](double along) {
    const double share =
        (route->at(along).y - bounds.low.y) / std::max(bounds.size().y, 0.005 * route->span());
    return Vec2(strip.corner.x + strip.size.x * std::min(along / route->span(), 1.0),
                glm::mix(bottom, top, share));
  };
  canvas.PushClipRect(to_imgui(strip.corner), to_imgui(strip.end()), true);
  canvas.AddRectFilled(to_imgui(strip.corner), to_imgui(strip.end()), to_imgui_colour({0.16, 0.2, 0.26}));
  for (int step = 0; step < kSteps; ++step) {
    const double start = route->span() * step / kSteps, end = route->span() * (step + 1) / kSteps;
    if (route->is_gap_at((start + end) / 2)) continue;
    const Vec2 left = point_at(start), right = point_at(end);
    const Vec3 colour = start < progress.value_or(kInfinity) ? kRouteColour : Vec3(0.62, 0.67, 0.73);
    canvas.AddRectFilled(to_imgui({left.x, (left.y + right.y) / 2}), to_imgui({right.x, strip.end().y}),
                         to_imgui_colour(colour, 0.3));
    canvas.AddLine(to_imgui(left), to_imgui(right), to_imgui_colour(colour), em(0.11F));
  }
  if (progress) draw_route_dot(canvas, to_imgui(point_at(*progress)));
  const std::string caption = fmt::format("{}, climb {:.0f} m", metres(route->length()),
                                          route->climb() / stage.scene.terrain.exaggeration);
  canvas.AddText(to_imgui(strip.corner + Vec2(em(0.3F), em(0.1F))), to_imgui_colour(Vec3(1), 0.85),
                 caption.c_str());
  name_area(caption, strip);
  canvas.PopClipRect();
}

double draw_route_hint(const Rect& area, Requests& requests) {
  begin_panel("Hint", area, {0, 0}, em(22));
  paragraph("This is your route. Drag to circle it, or:", kAccentColour);
  const float width = shared_width(3);
  if (button("Fly it", "Follow a marker along it.", width)) requests.add(request::PlayRouteTour{});
  ImGui::SameLine();
  if (button("Drive it", "The rover follows it by itself, until you take over.", width))
    requests.add(request::DriveRoute{});
  ImGui::SameLine();
  if (button("Export", "The flight, as a film.", width)) requests.add(request::ShowPage{PanelPage::kFilm});
  const double height = ImGui::GetWindowHeight();
  ImGui::End();
  return height;
}

void draw_credit(const Credit& credit, Requests& requests) {
  const FaceScope small(Face::kSmall);
  Rect area = whole_screen();
  if (area.size.x < em(80)) area.size.y -= em(2.4F);  // The status bar may reach that far.
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.5F), em(0.2F)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
  begin_panel("Credit", area, {1, 1}, 0, ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar(2);
  text(credit.brief, kDimColour);
  name_control(credit.brief);
  if (ImGui::IsItemClicked()) requests.add(request::ShowPage{PanelPage::kMap});
  ImGui::End();
}

}  // namespace vantage
