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

void draw_timeline(TourEditor& editor, Stage& stage) {
  const Flight* flight = editor.flight(stage);
  if (flight == nullptr) return;
  double time = editor.time;
  const double length = flight->seconds();
  if (slider("Time", time, {{0, length}, "%.1f s"}, "Scrub through the flight.")) {
    editor.stop(stage);
    editor.seek(stage, time);
  }
  auto_slider("Length", editor.tour.seconds, length, {{1, 600}, "%.0f s", true},
              "How long the whole flight takes.");
}

}  // namespace

void draw_tour_section(Workbench& bench) {
  TourEditor& editor = bench.editor;
  Stage& stage = bench.stage;
  const float width = shared_width(3);
  if (button("Add", "Add this view, with its FOV, as the last keyframe (K).", width))
    editor.add_keyframe(stage);
  ImGui::SameLine();
  if (button("Record", "Add keyframes as you drive or fly.", width, editor.is_recording()))
    editor.is_recording() ? editor.stop(stage) : editor.record(stage);
  ImGui::SameLine();
  if (button("Load", "Open a tour file.", width)) ask_to_open_tour(bench);
  if (editor.tour.keyframes.empty()) {
    note("With no keyframes, Tour plans a scenic flight.");
    return;
  }
  draw_keyframes(editor.tour.keyframes, stage);
  if (!editor.is_recording()) draw_timeline(editor, stage);
  if (button("Save tour", "Write it as JSON. vantage render --tour makes a film of that.", shared_width(2)))
    ask_to_save_tour(bench);
  ImGui::SameLine();
  if (button("Clear", "Remove every keyframe.", shared_width(1))) editor.replace({});
}

}  // namespace vantage
