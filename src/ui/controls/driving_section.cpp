#include "stage/slider_ranges.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {

void draw_driving_section(const CameraSettings& settings, const CameraRules& rules, const Surface& surface,
                          Requests& requests) {
  CameraSettings edited = settings;
  auto_slider("Top speed", edited.speed, rules.speed,
              {speed_range(surface), "%.4g m/s", true, ranges::kSpeed.valid},
              "Near the ground: a flight is faster the higher it is. The mouse wheel sets it too.");
  auto_slider("Eye height", edited.eye_height, rules.eye_height,
              {eye_height_range(surface), "%.4g m", true, ranges::kEyeHeight.valid},
              "How far the driven eye is straight above the ground.");

  constexpr std::array kStyles{"Low, like a car", "High and fast"};
  choice("Auto means", edited.ride, kStyles,
         "What Auto gives for those two. Reset, in the Edit menu, goes to a start that suits it.");
  requests.add_if_changed(settings, edited);
}

}  // namespace vantage
