#include <fmt/format.h>

#include "stage/map_places.h"
#include "ui/control_names.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void reading(const char* name, const std::string& value) {
  text(name, kDimColour);
  ImGui::SameLine();
  text(value);
  name_control(fmt::format("{} {}", name, value));
  ImGui::SameLine(0, em(0.9F));
}

}  // namespace

void draw_status_bar(const Stage& stage, const FrameStats& stats) {
  const Surface surface = stage.surface();
  const Vec3& eye = stage.camera.frame.origin;
  const int decimals = surface.extent() < 100 ? 2 : 0;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.7F), em(0.35F)});
  begin_panel("Status", whole_screen(), {0, 1}, 0, ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar();
  reading("Eye", fmt::format("{0:.{3}f}, {1:.{3}f}, {2:.{3}f}", eye.x, eye.y, eye.z, decimals));
  reading("Heading",
          fmt::format("{:.0f}°", std::fmod(std::round(attitude_of(stage.camera.frame).heading), 360)));
  if (surface.contains(on_map(eye))) {
    const Vec2 sample = surface.sample_at(on_map(eye));
    if (const std::optional<Vec2> place = place_at(*stage.map, sample)) reading("At", place_text(*place));
    reading("Ground", stage.map->voids.at(sample) == SampleOrigin::kNoData
                          ? "no data"
                          : metres(surface.height_at(on_map(eye))));
    reading("Slope", fmt::format("{:.0f}°", glm::degrees(std::acos(surface.normal_at(on_map(eye)).y))));
  }
  reading("Speed", metres(stage.camera.speed < 1e-2 * stage.rules().speed ? 0 : stage.camera.speed) + "/s");
  if (const std::optional<double> top = stage.scene.camera.speed) reading("Top speed", metres(*top) + "/s");
  if (stats.is_moving && !stats.frame_ms.empty()) {
    reading("Frame", fmt::format("{:.0f} ms", stats.frame_ms.back()) +
                         (stats.resolution < 1 ? fmt::format(" at {:.0f}%", 100 * stats.resolution) : ""));
  }
  ImGui::End();
}

}  // namespace vantage
