#include <fmt/format.h>
#include "ui/control_names.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_keyframe(std::size_t index, const Keyframe& keyframe, Requests& requests) {
  const Vec3& eye = keyframe.pose.eye;
  const std::string when =
      keyframe.time ? fmt::format("{:.1f} s", *keyframe.time) : fmt::format("{:.0f}, {:.0f}", eye.x, eye.z);
  if (button(fmt::format("{}: at {}", index + 1, when).c_str(), "Fly to this view. Drive (1) lands again.",
             ImGui::GetContentRegionAvail().x - em(7.4F)))
    requests.add(request::ShowKeyframe{index});
  ImGui::SameLine();
  if (ImGui::ArrowButton("earlier", ImGuiDir_Up) && index > 0)
    requests.add(request::SwapKeyframes{index, index - 1});
  name_control("Earlier");
  tooltip("Move it earlier.");
  ImGui::SameLine();
  if (ImGui::ArrowButton("later", ImGuiDir_Down)) requests.add(request::SwapKeyframes{index, index + 1});
  name_control("Later");
  tooltip("Move it later.");
  ImGui::SameLine();
  if (button("Drop", "Remove it.", shared_width(1))) requests.add(request::DropKeyframe{index});
}

void draw_keyframes(const std::vector<Keyframe>& keyframes, Requests& requests) {
  const int count = static_cast<int>(keyframes.size());
  ImGui::BeginChild("Keyframes",
                    {0, ImGui::GetFrameHeightWithSpacing() * std::min(static_cast<float>(count), 4.5F)});
  ImGuiListClipper visible;
  visible.Begin(count);
  while (visible.Step()) {
    for (int each = visible.DisplayStart; each < visible.DisplayEnd; ++each) {
      ImGui::PushID(each);
      draw_keyframe(each, keyframes[each], requests);
      ImGui::PopID();
    }
  }
  ImGui::EndChild();
}

/// Of the keyframe that was last flown to.
void draw_timing(const TourEditor& editor, const Stage& stage, Requests& requests) {
  const std::size_t index = std::min(editor.chosen, editor.tour.keyframes.size() - 1);
  const std::optional<double> given = editor.tour.keyframes[index].time;
  std::optional<double> time = given;
  const DisabledScope unless_it_is_whole(editor.is_recording());
  auto_slider(fmt::format("{} is at", index + 1).c_str(), time,
              editor.is_recording() ? 0 : editor.time_of(index, stage),
              {{0, editor.seconds(stage)}, "%.1f s", false, Interval{0, kTourSeconds.high}},
              "When the tour reaches this keyframe. Press another in the list to set its time.");
  if (time != given) requests.add(request::TimeKeyframe{index, time});
  if (button("Pause there", "Adds the same view again, two seconds later.", shared_width(1)))
    requests.add(request::PauseAtKeyframe{index});
}

}  // namespace

void draw_tour_section(const TourEditor& editor, const Stage& stage, Requests& requests) {
  const bool is_empty = editor.tour.keyframes.empty();
  if (button("Add this view", "As the last keyframe, with its FOV (K).", shared_width(2)))
    requests.add(request::AddKeyframe{});
  ImGui::SameLine();
  if (button("Record as I move", "Add keyframes as you drive or fly, until you press it again.",
             shared_width(1), editor.is_recording()))
    requests.add(request::RecordOrStopTour{});
  const float width = shared_width(4);
  if (button("Open...", "A tour file.", width)) requests.add(request::ChooseFile{FilePurpose::kOpenTour});
  ImGui::SameLine();
  if (button("Export...", "As a film or a GIF.", width)) requests.add(request::ShowPage{PanelPage::kFilm});
  {
    const DisabledScope unless_there_is_a_flight(is_empty || editor.is_recording());
    ImGui::SameLine();
    if (button("Save...", "The tour as JSON, without the scene.", width))
      requests.add(request::ChooseFile{FilePurpose::kSaveTour});
    ImGui::SameLine();
    if (button("Clear", "Remove every keyframe.", width)) requests.add(request::ClearTour{});
    double time = editor.time;
    if (slider("Time", time, {{0, editor.seconds(stage)}, "%.1f s"}, "Scrub through the flight."))
      requests.add(request::SeekTour{time});
    draw_tour_length(editor, stage, requests);
  }
  if (is_empty) {
    return note(
        "Go to a view and add it, a few times over. Tour then flies through these keyframes. With none, it "
        "plans a "
        "scenic flight.");
  }
  draw_timing(editor, stage, requests);
  draw_keyframes(editor.tour.keyframes, requests);
}

}  // namespace vantage
