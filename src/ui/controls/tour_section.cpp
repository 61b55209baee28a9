#include <fmt/format.h>
#include "ui/control_names.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_keyframe(std::size_t index, const Vec3& eye, Requests& requests) {
  if (button(fmt::format("{}: at {:.0f}, {:.0f}", index + 1, eye.x, eye.z).c_str(),
             "Fly to this view. Drive (1) lands again.", ImGui::GetContentRegionAvail().x - em(7.4F)))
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
      draw_keyframe(each, keyframes[each].pose.eye, requests);
      ImGui::PopID();
    }
  }
  ImGui::EndChild();
}

void draw_timeline(const TourEditor& editor, double length, Requests& requests) {
  double time = editor.time;
  if (slider("Time", time, {{0, length}, "%.1f s"}, "Scrub through the flight."))
    requests.add(request::SeekTour{time});
  std::optional<double> seconds = editor.tour.seconds;
  auto_slider("Length", seconds, length,
              {ranges::kTourLength.slider, "%.0f s", true, ranges::kTourLength.valid},
              "How long the whole flight takes.");
  if (seconds != editor.tour.seconds) requests.add(request::SetTourLength{seconds});
}

void draw_export_menu(float button_width, Requests& requests) {
  struct Kind {
    const char* name;
    FilePurpose purpose;
    Int2 size;
  };
  const std::array kinds{
      Kind{"Film", FilePurpose::kSaveFilm, {640, 360}}, Kind{"Film", FilePurpose::kSaveFilm, {1280, 720}},
      Kind{"Film", FilePurpose::kSaveFilm, {1920, 1080}}, Kind{"GIF", FilePurpose::kSaveGif, {320, 180}},
      Kind{"GIF", FilePurpose::kSaveGif, {640, 360}}};
  if (button("Export", "Write the tour as a film or a GIF. With no keyframes, the scenic one.", button_width))
    ImGui::OpenPopup("Export");
  if (!ImGui::BeginPopup("Export")) return;
  for (const auto& [name, purpose, size] : kinds) {
    if (menu_entry(fmt::format("{}, {} x {}", name, size.x, size.y)))
      requests.add(request::ChooseFile{purpose, size});
  }
  close_menu_on_escape();
  ImGui::EndPopup();
}

}  // namespace

void draw_tour_section(const TourEditor& editor, const Stage& stage, Requests& requests) {
  const float width = shared_width(4);
  if (button("Add", "Add this view, with its FOV, as the last keyframe (K).", width))
    requests.add(request::AddKeyframe{});
  ImGui::SameLine();
  if (button("Record", "Add keyframes as you drive or fly.", width, editor.is_recording()))
    requests.add(request::RecordOrStopTour{});
  ImGui::SameLine();
  if (button("Load", "Open a tour file.", width)) requests.add(request::ChooseFile{FilePurpose::kOpenTour});
  ImGui::SameLine();
  draw_export_menu(width, requests);
  const bool is_empty = editor.tour.keyframes.empty();
  {
    const DisabledScope unless_there_is_a_flight(is_empty || editor.is_recording());
    if (button("Save tour", "Write it as JSON, without the scene.", shared_width(2)))
      requests.add(request::ChooseFile{FilePurpose::kSaveTour});
    ImGui::SameLine();
    if (button("Clear", "Remove every keyframe.", shared_width(1))) requests.add(request::ClearTour{});
    draw_timeline(editor,
                  is_empty || editor.is_recording() ? editor.tour.seconds.value_or(kScenicSeconds)
                                                    : editor.flight(stage)->seconds(),
                  requests);
  }
  is_empty ? note("With no keyframes, Tour plans a scenic flight.")
           : draw_keyframes(editor.tour.keyframes, requests);
}

}  // namespace vantage
