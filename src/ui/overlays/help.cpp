#include <fmt/format.h>

#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_size_menu(Requests& requests) {
  if (button("Panel size", "For a projector. Or press Ctrl and plus or minus.")) ImGui::OpenPopup("Size");
  if (!ImGui::BeginPopup("Size")) return;
  for (const int percent : {75, 100, 125, 150, 200, 300}) {
    if (ImGui::Selectable(fmt::format("{}%", percent).c_str()))
      requests.add(request::SizePanels{percent / 100.0});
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
  constexpr std::array kControls{
      std::pair{"Left-drag", "A joystick: up drives, down reverses, sideways steers"},
      std::pair{"Right-drag", "Look around"},
      std::pair{"Wheel", "Set the speed"},
      std::pair{"Double-click", "Travel to that spot"},
      std::pair{"Click", "Mark a point to trace through the pipeline"},
      std::pair{"Ctrl+click", "Type a slider's value"},
      std::pair{"In orbit", "Drag circles the subject, and the wheel zooms"},
      std::pair{"W S, up, down", "Forward and back"},
      std::pair{"A D, left, right", "Steer; in flight and orbit A and D move sideways"},
      std::pair{"E Q", "Rise and sink, in flight"},
      std::pair{"Shift", "Four times as fast"},
      std::pair{"1 2 3", "Drive, fly, orbit"},
      std::pair{"R", "Go back to the first pose and projection"},
      std::pair{"T, K", "Fly a tour; add this view to it as a keyframe"},
      std::pair{"M", "Hide the map. A click on it travels there"},
      std::pair{"P", "Show the pipeline panel"},
      std::pair{"C", "Chase the rover from behind"},
      std::pair{"O", "Look from outside: camera, split, observer"},
      std::pair{"L, Page Up, Down", "Start or leave the lessons, and step through them"},
      std::pair{"Tab", "Hide the panels"},
      std::pair{"Ctrl and +, -, 0", "Make the panels larger, smaller, or as they were"},
      std::pair{"F11, F12", "Fill the screen; save a screenshot in the working folder"},
      std::pair{"Ctrl+O, Ctrl+S", "Open a file, save the scene. Or drop a file on the window"},
      std::pair{"Ctrl+Z, Ctrl+Y", "Undo and redo a change to a setting or a keyframe"},
      std::pair{"H, F1", "This help"},
      std::pair{"Ctrl+Q", "Quit"},
  };
  begin_panel("Help", area.size.x > em(32) ? area : whole_screen(), {0.5, 0.5});
  if (button("Close", "Or press H or Escape.", em(6))) requests.add(request::Toggle::kHelp);
  ImGui::SameLine(em(9.2F));
  if (button("Full screen", "Or back to a window (F11).")) requests.add(request::ToggleFullScreen{});
  ImGui::SameLine();
  draw_size_menu(requests);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.25F)});
  for (const auto& [input, effect] : kControls) {
    ImGui::TextColored(kAccentColour, "%s", input);
    ImGui::SameLine(em(9.2F));
    text(effect);
  }
  ImGui::PopStyleVar();
  ImGui::End();
}

}  // namespace vantage
