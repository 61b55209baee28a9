#include "stage/slider_ranges.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {

void draw_driving_section(const CameraSettings& settings, const CameraRules& rules, const Surface& surface,
                          Requests& requests) {
  CameraSettings edited = settings;
  auto_slider("Speed", edited.speed, rules.speed,
              {speed_range(surface), "%.4g m/s", true, ranges::kSpeed.valid},
              "At full throttle. The mouse wheel sets it too.");
  auto_slider("Eye height", edited.eye_height, rules.eye_height,
              {eye_height_range(surface), "%.4g m", true, ranges::kEyeHeight.valid},
              "How far the driven eye is straight above the ground.");

  choice("Ride", edited.ride, kRideNames,
         "What Auto means: low like a vehicle, or high and fast. Reset goes to a start that suits it.");
  requests.add_if_changed(settings, edited);

  const float width = shared_width(2);
  if (button("Reset", "Go back to the first pose and projection (R).", width))
    requests.add(request::Restart{});
  ImGui::SameLine();
  if (button("Screenshot", "Save the view, without panels, in the working folder (F12).", width))
    requests.add(request::SaveScreenshot{});
}

}  // namespace vantage
