#include <fmt/format.h>

#include "base/system.h"
#include "gl/keyboard_layout.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

/// Each input and what it does, named as on this keyboard.
std::vector<std::pair<std::string, const char*>> list_controls() {
  const KeyboardLayout layout = KeyboardLayout::current();
  const auto at = [&](char first, char second) {
    return fmt::format("{} {}", layout.name_at(first), layout.name_at(second));
  };
  const auto key = [&](char letter) { return in_own_keys(layout.shortcut_for(letter)); };
  return {
      {"Left-drag", "A joystick: up drives, down reverses, sideways steers"},
      {"Right-drag", "Look around. Or swipe sideways on a trackpad"},
      {in_own_keys("Wheel, Ctrl+wheel"), "Set the speed; zoom. On a trackpad, swipe up or down"},
      {"Double-click", "Travel to that spot"},
      {"Click", "Mark a point to trace through the pipeline"},
      {in_own_keys("Ctrl+click"), "Type a slider's value"},
      {"In orbit", "Drag circles the subject, and the wheel zooms"},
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
      {in_own_keys("Ctrl and +, -, 0"), "Make the panels larger, smaller, or as they were"},
      {in_own_keys("F11 or Ctrl+F, F12"), "Fill the screen; save a screenshot in the working folder"},
      {in_own_keys("Ctrl+O, Ctrl+S"), "Open a file, save the scene. Or drop a file, or tiles, on the window"},
      {in_own_keys("Ctrl+Z, Ctrl+Y"), "Undo and redo a change to a setting or a keyframe"},
      {key('H') + ", F1", "This help"},
      {in_own_keys("Ctrl+Q"), "Quit"},
  };
}

void draw_size_menu(Requests& requests) {
  if (button("Panel size", in_own_keys("For a projector. Or press Ctrl and plus or minus.")))
    ImGui::OpenPopup("Size");
  if (!ImGui::BeginPopup("Size")) return;
  for (const int percent : {75, 100, 125, 150, 200, 300}) {
    if (menu_entry(fmt::format("{}%", percent))) requests.add(request::SizePanels{percent / 100.0});
  }
  close_menu_on_escape();
  ImGui::EndPopup();
}

}  // namespace

void draw_hint(const Rect& area) {
  begin_panel("Hint", area, {0, 0}, em(31), ImGuiWindowFlags_NoInputs);
  paragraph("Hold the left button and push the mouse up to drive, sideways to steer.", kAccentColour);
  note("Right-drag looks around. Double-click travels. H shows every control.");
  ImGui::End();
}

void draw_help(const Rect& area, Requests& requests) {
  begin_panel("Help", area.size.x > em(32) ? area : whole_screen(), {0.5, 0.5});
  if (button("Close", "Or press H or Escape.", em(6))) requests.add(request::Toggle::kHelp);
  ImGui::SameLine(em(9.2F));
  if (button("Full screen", "Or back to a window (F11).")) requests.add(request::ToggleFullScreen{});
  ImGui::SameLine();
  draw_size_menu(requests);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.25F)});
  for (const auto& [input, effect] : list_controls()) {
    text(input, kAccentColour);
    ImGui::SameLine(em(9.2F));
    text(effect);
  }
  ImGui::PopStyleVar();
  ImGui::End();
}

}  // namespace vantage
