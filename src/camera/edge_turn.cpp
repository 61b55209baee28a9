#include "camera/edge_turn.h"

#include <algorithm>
#include <utility>

#include "camera/easing.h"

namespace vantage {

Intent EdgeTurn::bank_home(Intent wanted, const CameraState& camera, const Surface& surface) {
  const Vec2 position = on_map(camera.frame.origin);
  const double turn = signed_angle(heading_of(-position) - camera.attitude.heading);
  const bool is_leaving = !surface.contains(position / 1.1) && std::abs(turn) > 90;
  is_banking_ =
      wanted.yoke.power > 0 && wanted.yoke.bank == 0 && (is_leaving || (is_banking_ && std::abs(turn) > 20));
  has_met_edge_ = is_banking_;
  if (is_banking_) wanted.yoke.bank = std::copysign(0.8, turn);
  return wanted;
}

Intent EdgeTurn::steer(const Intent& wanted, const CameraState& camera, double seconds,
                       const Surface& surface, const CameraRules& rules) {
  constexpr double kTurnSeconds = 2.2;
  const bool has_arrived = std::exchange(was_travelling_, camera.journey.has_value()) && !camera.journey;
  has_met_edge_ = false;
  if (camera.mode != CameraMode::kDrive || camera.as_given || camera.journey || wanted.destination) {
    progress_ = 1;
    return bank_home(wanted, camera, surface);
  }

  if (!is_turning()) {
    const Vec2 position = on_map(camera.frame.origin);
    // A journey that ends even roughly at the edge has nothing to look at.
    const double margin = std::min(has_arrived ? kInfinity : 2 * rules.eye_height, surface.extent() / 20);
    const double way = has_arrived ? 1 : glm::sign(wanted.throttle.z);
    has_met_edge_ =
        way != 0 && !surface.contains(position + way * margin * heading_direction(camera.attitude.heading));
    if (!has_met_edge_ || way < 0) return wanted;
    degrees_ = signed_angle(heading_of(-position) - camera.attitude.heading);
    progress_ = 0;
  }
  const double before = std::exchange(progress_, std::min(progress_ + seconds / kTurnSeconds, 1.0));
  return {.look = {degrees_ * (ease(progress_) - ease(before)), wanted.look.y}};
}

}  // namespace vantage
