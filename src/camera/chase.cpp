#include "camera/chase.h"

#include <algorithm>

#include "camera/drive.h"

namespace vantage {

// Think of a boom that is fixed to the rover's mast and reaches backward. Turning the head swings it.
LookAt chase_pose(const CameraState& driver, const Surface& surface, const CameraRules& rules) {
  constexpr double kSwingSeconds = 0.3;  // In a turn it trails by this long, which shows the rover's side.
  constexpr double kRestingAngle = 10;   // Degrees above level.
  constexpr double kSteepestRise = 4;    // Rise over run. From any higher, the rover would be lost.
  constexpr int kChecks = 24;
  const Vec3& eye = driver.frame.origin;
  const double mast = eye.y - surface.floor_at(on_map(eye));
  const Vec3 subject = eye - 0.3 * mast * kWorldUp;
  const double length = 3.5 * std::max(mast, rules.eye_height);  // Measured level.
  const double swing = driver.vehicle.pan - kSwingSeconds * driver.turn_rate;
  const Vec2 backward = -heading_direction(driver.attitude.heading + swing);

  // It takes half of the slope, so that a climb shows both the hill ahead and the rover's nose going up.
  const double slope = body_attitude(driver).pitch * std::cos(glm::radians(swing));
  double rise =
      std::tan(glm::radians(std::clamp(kRestingAngle - slope / 2 - driver.vehicle.tilt, -20.0, 70.0)));

  // Where ground is in the way, the boom lifts over it.
  const double clearance = rules.eye_height / 2;
  const auto lowest_at = [&](double along) {
    return surface.floor_at(on_map(subject) + along * length * backward) + along * clearance;
  };
  for (int check = 1; check <= kChecks; ++check) {
    const double along = static_cast<double>(check) / kChecks;
    rise = std::max(rise, (lowest_at(along) - subject.y) / (along * length));
  }
  const double y = std::max(subject.y + std::min(rise, kSteepestRise) * length, lowest_at(1));
  return {at_height(on_map(subject) + length * backward, y), subject + 0.5 * rules.eye_height * kWorldUp};
}

}  // namespace vantage
