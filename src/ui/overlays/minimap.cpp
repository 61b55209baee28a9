#include "ui/overlays/minimap.h"
#include "prepare/palette.h"
#include "ui/control_names.h"
#include "ui/overlays/route_overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

/// From a position on the map to the screen.
struct Placement {
  Vec2 centre;
  Vec2 scale;
  ImVec2 operator()(const Vec2& position) const { return to_imgui(centre + scale * position); }
};

Vec3 colour_at(const Surface& surface, const Vec2& position, const Vec2& step) {
  const double height = surface.height_at(position);
  if (surface.is_wet(position)) return {0.16, 0.3, 0.45};
  const Land land = surface.land();
  const double stop = std::clamp(4 * land.share_at(height), 0.0, 3.999);
  const std::array<Vec3, 5> tints = legend_colours(Shading::kHeight);
  const double rise_to_south_east =
      (surface.height_at(position + step / 2.0) - surface.height_at(position - step / 2.0)) / land.span;
  return glm::mix(tints[static_cast<int>(stop)], tints[static_cast<int>(stop) + 1], glm::fract(stop)) *
         (0.85 + 0.35 * std::tanh(18 * rise_to_south_east));
}

void draw_view_cone(ImDrawList& canvas, const View& view, const ImVec2& eye) {
  const ViewVolume& volume = view.volume;
  Vec2 sides = glm::degrees(glm::atan(Vec2(volume.l, volume.r) / volume.n));
  if (view.pipeline.is_parallel()) sides = {-3, 3};
  if (view.wide_angle) sides = {-90, 90};
  const double east_is_zero = attitude_of(view.pipeline.camera).heading - 90;
  const glm::vec2 angles = glm::radians(east_is_zero + sides);
  canvas.PathLineTo(eye);
  canvas.PathArcTo(eye, em(2.6F), angles.x, angles.y, 12);
  canvas.PathFillConvex(to_imgui_colour(Vec3(1), 0.45));
  canvas.AddCircleFilled(eye, em(0.3F), IM_COL32_WHITE);
  canvas.AddCircleFilled(eye, em(0.2F), to_imgui_colour({0.9, 0.2, 0.15}));
}

/// The curve that is flown, and a dot for each keyframe. A few keyframes are numbered too.
void draw_tour(ImDrawList& canvas, const TourEditor& editor, const Stage& stage, const Placement& place) {
  constexpr int kSteps = 300;
  constexpr std::size_t kMostNumbered = 9;
  const std::vector<Keyframe>& keyframes = editor.tour.keyframes;
  const ImU32 ink = to_imgui_colour({1, 0.85, 0.3});
  const ImU32 shadow = to_imgui_colour(Vec3(0), 0.8);
  // A recording changes every frame, and planning its flight each time would be too slow.
  if (const Flight* flight = editor.is_recording() ? nullptr : editor.flight(stage)) {
    for (int step = 0; step <= kSteps; ++step)
      canvas.PathLineTo(place(flight->track_at(static_cast<double>(step) / kSteps)));
    canvas.PathStroke(ink, 0, em(0.1F));
  }
  for (std::size_t each = 0; each < keyframes.size(); ++each) {
    const ImVec2 spot = place(on_map(keyframes[each].pose.eye));
    canvas.AddCircleFilled(spot, em(0.2F), shadow, 8);
    canvas.AddCircleFilled(spot, em(0.14F), ink, 8);
    if (keyframes.size() > kMostNumbered) continue;
    const std::string number = std::to_string(each + 1);
    canvas.AddText({spot.x + em(0.25F) + 1, spot.y - em(1) + 1}, shadow, number.c_str());
    canvas.AddText({spot.x + em(0.25F), spot.y - em(1)}, IM_COL32_WHITE, number.c_str());
  }
}

}  // namespace

void Minimap::paint(const Stage& stage) {
  constexpr double kLongestSide = 256;
  const Surface surface = stage.surface();
  const Int2 size = glm::max(kLongestSide * 2 / surface.extent() * surface.half_size(), 2.0);
  const Vec2 step = 2.0 * surface.half_size() / Vec2(size);
  Grid<Rgba> texels(size);
  for (int row = 0; row < size.y; ++row) {
    for (int col = 0; col < size.x; ++col) {
      const Vec2 position = (Vec2(col, row) + 0.5) * step - surface.half_size();
      const bool has_data = stage.map->voids.at(surface.sample_at(position)) != SampleOrigin::kNoData;
      texels(col, row) =
          Rgba(255.0 * glm::clamp(has_data ? colour_at(surface, position, step) : Vec3(0.35), 0.0, 1.0), 255);
    }
  }
  glBindTexture(GL_TEXTURE_2D, picture_.emplace().name());
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.x, size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               texels.cells().data());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  painted_ = surface;
  trail_.clear();
}

void Minimap::extend_trail(const CameraState& camera, double extent) {
  constexpr std::size_t kMostPoints = 150;
  const Vec2 here = on_map(camera.frame.origin);
  const bool was_flying = std::exchange(is_flying_, camera.mode == CameraMode::kFly && !camera.as_given);
  if (!is_flying_) return;
  if (!was_flying) trail_.clear();
  if (trail_.empty() || glm::distance(trail_.back(), here) > extent / 100) trail_.push_back(here);
  if (trail_.size() > kMostPoints) trail_.pop_front();
}

void Minimap::draw(const Stage& stage, const View& view, const TourEditor& editor, Requests& requests) {
  if (ImGui::GetIO().DisplaySize.x < em(36)) return;  // It would cover the controls.
  const Surface surface = stage.surface();
  if (surface != painted_) paint(stage);

  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.25F), em(0.25F)});
  begin_panel("Minimap", whole_screen(), {1, 0}, 0, ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar();
  const Vec2 size =
      glm::max(Vec2(em(10.5F)) * 2.0 / surface.extent() * surface.half_size(), double{em(1.5F)});
  const Placement place{from_imgui(ImGui::GetCursorScreenPos()) + size / 2.0,
                        size / 2.0 / surface.half_size()};
  const ImVec2 low = place(-surface.half_size());
  const ImVec2 high = place(surface.half_size());
  if (ImGui::InvisibleButton("Travel", to_imgui(size))) {
    const Vec2 position = surface.clamp((from_imgui(ImGui::GetMousePos()) - place.centre) / place.scale);
    requests.add(request::TravelTo{at_height(position, surface.floor_at(position))});
  }
  name_control("Travel");
  tooltip("North is up. Click to travel there. M hides the map.");

  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddImage(to_imgui(*picture_), low, high);
  canvas.PushClipRect(low, high);
  if (!stage.map->route || !editor.is_scenic()) draw_tour(canvas, editor, stage, place);
  if (stage.map->route) draw_route_from_above(canvas, stage, place);
  extend_trail(stage.camera, surface.extent());
  for (const auto& [grey, width] :
       {std::pair{0.0, 0.22F}, {1.0, 0.09F}}) {  // White on black shows on any land.
    for (const Vec2& point : trail_) canvas.PathLineTo(place(point));
    canvas.PathStroke(to_imgui_colour(Vec3(grey)), 0, em(width));
  }
  draw_view_cone(canvas, view, place(surface.clamp(on_map(view.pipeline.camera.origin))));
  canvas.AddRectFilled(low, {low.x + em(1.15F), low.y + em(1.15F)}, to_imgui_colour(Vec3(0), 0.45));
  canvas.AddText({low.x + em(0.3F), low.y + em(0.1F)}, IM_COL32_WHITE, "N");
  canvas.PopClipRect();
  ImGui::End();
}

}  // namespace vantage
