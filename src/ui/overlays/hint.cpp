#include "base/page.h"
#include "ui/control_names.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {

double draw_hint(const Rect& area, std::optional<CameraMode> mode) {
  using Lines = std::pair<const char*, const char*>;
  constexpr std::array<Lines, kModeNames.size()> kByMode{
      {{"To drive, hold the left button on the land and push the mouse up.",
        "Push sideways to steer. Right-drag looks around, and a double-click travels."},
       {"To fly, drag a little with the left button, and keep it held.",
        "Up climbs, down dives and sideways turns: the further, the tighter. Let go to hover. The small map "
        "traces your way. Land comes down."},
       {"To orbit, drag with the left button.",
        "The wheel goes nearer or further. Double-click to circle another spot."}}};
  constexpr std::array<Lines, kModeNames.size()> kByTouch{
      {{"To drive, touch the land, slide up and hold.",
        "Slide sideways to steer. Two fingers look around, and a double tap travels."},
       {"To fly, slide a finger a little, and hold it.",
        "Up climbs, down dives and sideways turns. Let go to hover."},
       {"To orbit, drag with one finger.",
        "Pinch to go nearer or further. A double tap circles another spot."}}};
  const bool is_touch = kIsBrowser && !ask_page("is-touch").empty();
  constexpr Lines kTour{"This is a tour. Click the land to take over.",
                        "The File menu can export it as a film."};
  const auto [first, second] =
      mode ? (is_touch ? kByTouch : kByMode).at(static_cast<std::size_t>(*mode)) : kTour;
  begin_panel("Hint", area, {0, 0}, em(31), ImGuiWindowFlags_NoInputs);
  paragraph(first, kAccentColour);
  name_control(first);
  note(second);
  const double height = ImGui::GetWindowHeight();
  ImGui::End();
  return height;
}

}  // namespace vantage
