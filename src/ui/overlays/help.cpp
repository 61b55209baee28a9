#include <fmt/format.h>

#include <random>

#include "base/page.h"
#include "base/system.h"
#include "gl/keyboard_layout.h"
#include "teaching/exercises/exercise.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

/// Each input, and what it does.
using ControlList = std::vector<std::pair<std::string, const char*>>;

/// Named as on this keyboard.
ControlList list_controls() {
  const KeyboardLayout layout = KeyboardLayout::current();
  const auto at = [&](char first, char second) {
    return fmt::format("{} {}", layout.name_at(first), layout.name_at(second));
  };
  const auto key = [&](char letter) { return in_own_keys(layout.shortcut_for(letter)); };
  ControlList controls{
      {"Left-drag", "A joystick: up drives, down reverses, sideways steers"},
      {"In flight", "Holding it flies: up climbs, down dives, sideways banks"},
      {"In orbit", "It circles the subject, and the wheel zooms"},
      {"Right-drag", "Look around. Or swipe sideways on a trackpad"},
      {in_own_keys("Wheel, Ctrl+wheel"), "Set the speed; zoom. On a trackpad, swipe up or down"},
      {"Double-click", "Travel to that spot"},
      {"Click", "Mark a point to trace through the pipeline"},
      {in_own_keys("Ctrl+click"), "Type a slider's value"},
      {at('W', 'S') + ", up, down", "Forward and back"},
      {at('A', 'D') + ", left, right", "Steer; in flight and orbit the letters move sideways"},
      {at('E', 'Q'), "Rise and sink, in flight"},
      {"Shift", "Four times as fast"},
      {"1 2 3", "Drive, fly, orbit"},
      {key('R'), "Go back to the first pose and projection"},
      {fmt::format("{}, {}", key('T'), key('K')), "Fly a tour; add this view to it as a keyframe"},
      {key('M'), "Hide the map. A click on it travels there"},
      {key('P'), "Show the pipeline panel"},
      {key('C'), "Chase the rover from behind"},
      {key('O'), "Look from outside: camera, split, observer"},
      {key('L') + ", Page Up, Down", "Start or leave the lessons, and step through them"},
      {"Tab", "Hide the panels"},
      {in_own_keys("Ctrl+O, Ctrl+S"), "Open a file, save the scene. Or drop a file, or tiles, on the window"},
      {in_own_keys("Ctrl+Z, Ctrl+Y"), "Undo and redo a change to a setting or a keyframe"},
  };
  // A browser keeps these keys for itself.
  const ControlList of_desktop{
      {in_own_keys("Ctrl and +, -, 0"), "Make the panels larger, smaller, or as they were"},
      {in_own_keys("F11 or Ctrl+F, F12"), "Fill the screen; save a screenshot in the working folder"},
      {key('H') + in_own_keys(" or F1, Ctrl+Q"), "This help; quit"}};
  const ControlList of_browser{{key('H'), "This help"},
                               {"One finger", "As the left button. Up or down on a panel scrolls it"},
                               {"Two fingers", "Drag to look around, and pinch to zoom"}};
  std::ranges::copy(kIsBrowser ? of_browser : of_desktop, std::back_inserter(controls));
  return controls;
}

void draw_controls() {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.2F)});
  for (const auto& [input, effect] : list_controls()) {
    text(input, kAccentColour);
    ImGui::SameLine(em(9.2F));
    paragraph(effect, kTextColour);
  }
  ImGui::PopStyleVar();
}

/// A button that goes there, and what is there. True if it is pressed.
bool feature(const char* name, const char* words) {
  ImGui::Separator();
  const bool pressed = button(name, "", em(8));
  ImGui::SameLine(em(9.2F));
  paragraph(words, kTextColour);
  return pressed;
}

void draw_features(Requests& requests) {
  const auto offer = [&](const char* name, const char* words, const Request& wanted) {
    if (!feature(name, words)) return;
    requests.add(request::Toggle::kHelp);
    requests.add(wanted);
  };
  note(
      "Drive or fly over a landscape, and watch how a camera turns it into a picture. FOV, Near and Far "
      "change that camera as you go. Each button here takes you to something more.");
  offer("Lessons",
        "Short walks through the viewing pipeline, from a first camera to the depth buffer, each with its "
        "code.",
        request::StepLesson{0});
  offer("The view volume", "See the camera from outside, beside its own picture.",
        request::SetLayout{Layout::kSplit});
  offer("The matrices",
        "This very frame's, entry by entry. Click the ground to trace that point through them to its pixel.",
        request::ShowPipeline{PipelineTab::kMatrices});
  offer("The depth range", "See the depth buffer, and what its range does to it.",
        request::ShowPage{PanelPage::kDepthRange});
  offer("Your matrix",
        "Is your own program's screen black? Paste its view or projection matrix, see what it draws, and "
        "have the mistake named.",
        request::ShowPipeline{PipelineTab::kYourMatrix});
  if (feature("Copy exercises",
              "Five questions to work by hand, with answers, and new numbers each time. The command 'vantage "
              "exercise' makes whole sheets.")) {
    const auto seed = static_cast<std::uint32_t>(std::random_device()() % 1000000);
    ImGui::SetClipboardText(
        exercise_sheet(seed, {.count = kExerciseKindNames.size(), .with_answers = true}).c_str());
    requests.add(request::Toggle::kHelp);
    requests.add(Message{"Five exercises are on the clipboard. Paste them into any editor."});
  }
  offer("Your own place",
        "Open a heightmap, an elevation file or a folder of tiles. Or drop it on the window.",
        request::ChooseFile{FilePurpose::kOpen});
  offer("Anywhere", "Give a latitude and a longitude, or the track of a walk, and fetch its ground.",
        request::ShowPage{PanelPage::kPlace});
  offer("A film", "Export the scenic tour, or a tour of your own, as a video.",
        request::ShowPage{PanelPage::kFilm});
}

}  // namespace

void draw_help(const Rect& area, HelpTopic topic, Requests& requests) {
  begin_panel("Help", area.size.x > em(32) ? area : whole_screen(), {0.5, 0}, em(37));
  for (const auto& [each, label] : {std::pair{HelpTopic::kFeatures, "What Vantage can do"},
                                    {HelpTopic::kControls, "The mouse and the keys"}}) {
    if (button(label, "", em(11), each == topic)) requests.add(request::ShowHelp{each});
    ImGui::SameLine();
  }
  if (title_with_close("")) requests.add(request::Toggle::kHelp);
  topic == HelpTopic::kFeatures ? draw_features(requests) : draw_controls();
  ImGui::End();
}

}  // namespace vantage
