#include <fmt/format.h>
#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_keyframes(std::vector<Keyframe>& keyframes, Stage& stage) {
  const int count = static_cast<int>(keyframes.size());
  std::optional<int> removed;
  ImGui::BeginChild("Keyframes",
                    {0, ImGui::GetFrameHeightWithSpacing() * std::min(static_cast<float>(count), 4.5F)});
  ImGuiListClipper visible;
  visible.Begin(count);
  while (visible.Step()) {
    for (int each = visible.DisplayStart; each < visible.DisplayEnd; ++each) {
      ImGui::PushID(each);
      const auto [pose, fov] = keyframes[each];
      if (button(fmt::format("{}: at {:.0f}, {:.0f}", each + 1, pose.eye.x, pose.eye.z).c_str(),
                 "Go to this view.", ImGui::GetContentRegionAvail().x - em(7.4F))) {
        stage.take_pose({camera_frame(pose), glm::distance(pose.eye, pose.target), fov});
      }
      for (const int step : {-1, 1}) {
        ImGui::SameLine();
        if (ImGui::ArrowButton(step < 0 ? "earlier" : "later", step < 0 ? ImGuiDir_Up : ImGuiDir_Down))
          std::swap(keyframes[each], keyframes[std::clamp(each + step, 0, count - 1)]);
        tooltip(step < 0 ? "Move it earlier." : "Move it later.");
      }
      ImGui::SameLine();
      if (button("Drop", "Remove it.", shared_width(1))) removed = each;
      ImGui::PopID();
    }
  }
  ImGui::EndChild();
  if (removed) keyframes.erase(keyframes.begin() + *removed);
}

void draw_timeline(TourDesk& desk, Stage& stage) {
  const Flight* flight = desk.flight(stage);
  if (flight == nullptr) return;
  double time = desk.time;
  const double length = flight->seconds();
  if (slider("Time", time, {{0, length}, "%.1f s"}, "Scrub through the flight.")) {
    desk.stop(stage);
    desk.seek(stage, time);
  }
  auto_slider("Length", desk.tour.seconds, length, {{1, 600}, "%.0f s", true},
              "How long the whole flight takes.");
}

}  // namespace

void draw_tour_section(Workbench& bench) {
  TourDesk& desk = bench.desk;
  Stage& stage = bench.stage;
  const float width = shared_width(3);
  if (button("Add", "Add this view, with its FOV, as the last keyframe (K).", width))
    desk.add_keyframe(stage);
  ImGui::SameLine();
  if (button("Record", "Add keyframes as you drive or fly.", width, desk.is_recording()))
    desk.is_recording() ? desk.stop(stage) : desk.record(stage);
  ImGui::SameLine();
  if (button("Load", "Open a tour file.", width)) ask_to_open_tour(bench);
  if (desk.tour.keyframes.empty()) {
    note("With no keyframes, Tour plans a scenic flight.");
    return;
  }
  draw_keyframes(desk.tour.keyframes, stage);
  if (!desk.is_recording()) draw_timeline(desk, stage);
  if (button("Save tour", "Write it as JSON. vantage render --tour makes a film of that.", shared_width(2)))
    ask_to_save_tour(bench);
  ImGui::SameLine();
  if (button("Clear", "Remove every keyframe.", shared_width(1))) desk.replace({});
}

}  // namespace vantage
