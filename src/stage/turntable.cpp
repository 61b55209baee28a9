#include "stage/turntable.h"

#include "stage/framing.h"

namespace vantage {

Tour plan_turntable(Stage stage, std::optional<double> seconds) {
  constexpr int kKeyframes = 72, kChecks = 720;
  constexpr double kUsualSeconds = 20;
  if (stage.is_driving()) {
    choose_mode(stage, CameraMode::kOrbit);
    while (stage.camera.ascent) stage.move_camera({}, 1);
  }
  const Surface surface = stage.surface();
  const Vec3 subject = stage.camera.subject();
  const Vec2 outward = on_map(stage.camera.frame.origin - subject);
  // From straight above there would be no circle, and no way up.
  const double radius = std::max(glm::length(outward), 0.01 * stage.camera.subject_distance);
  const auto position_at = [&](double turns) {
    return on_map(subject) + radius * heading_direction(heading_of(outward) + 360 * glm::fract(turns));
  };
  double height = stage.camera.frame.origin.y;
  for (int check = 0; check < kChecks; ++check)
    height = std::max(height, surface.floor_at(position_at(static_cast<double>(check) / kChecks)) +
                                  2 * stage.rules().eye_height);

  Tour tour{.seconds = seconds.value_or(kUsualSeconds), .loops = true};
  for (int each = 0; each <= kKeyframes; ++each) {
    const double turns = static_cast<double>(each) / kKeyframes;
    tour.keyframes.push_back(
        {.pose = {at_height(position_at(turns), height), subject}, .time = turns * *tour.seconds});
  }
  return tour;
}

}  // namespace vantage
