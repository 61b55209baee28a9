// Steps 4 to 9 of the lessons, in order. drive(), at the end, runs them.
#include "camera/drive.h"

#include "camera/descent.h"
#include "camera/pose.h"
#include "camera/suspension.h"

namespace vantage {

// Step 4: drive. The mouse has set a velocity. Distance is velocity times time, so the pace is the same at
// any frame rate.
static void move_along_heading(CameraState& state, double seconds, const Surface& surface) {
  const Vec2 position = on_map(state.frame.origin) + seconds * state.map_velocity();
  state.frame.origin = at_height(surface.clamp(position), state.frame.origin.y);
}

// Step 5, lifting the mesh to the heights, is the GPU's work: see shaders/terrain.vert.

// Steps 6 and 7: read the height under the camera, and put the eye above it. floor_at() is
// Surface::height_at(), or the water where that is higher.
double eye_y(const CameraState& state, const Surface& surface, const CameraRules& rules) {
  if (!rules.following.height) return state.vehicle.altitude;
  const double ground = surface.floor_at(on_map(state.frame.origin));
  return ground + spring_offset(state, surface, rules) + rules.eye_height;
}

// Steps 8 and 9 both need the slope. Two heights along each axis would give it, as (h1 - h0) / distance,
// but every bump would shake the view. So we fit a plane to 5 x 5 heights by least squares. With offsets d
// from their centre, its slope along each axis is sum(d h) / sum(d d).
Vec3 ground_normal(const CameraState& state, const Surface& surface, const CameraRules& rules) {
  constexpr int kReach = 2;  // Heights to each side of the centre.
  const GroundPatch patch = ground_patch_ahead(state, surface, rules);
  Vec2 sum_dh;
  Vec2 sum_dd;
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col) {
      const Vec2 d = Vec2(col, row) * patch.size / (2.0 * kReach);
      sum_dh += d * surface.floor_at(patch.centre + d);
      sum_dd += d * d;
    }
  }
  Vec2 slope = sum_dh / sum_dd;  // Rise over run, along x and along z.

  const double steepest = std::tan(glm::radians(75.0));  // At a cliff, the picture must not flip over.
  if (glm::length(slope) > steepest) slope = steepest * glm::normalize(slope);

  // The plane y = a x + b z has the normal (-a, 1, -b).
  return glm::normalize(Vec3(-slope.x, 1, -slope.y));
}

// Step 8: pitch with the slope ahead. Going uphill, the normal leans back toward us by the hill's angle.
static double pitch_on(const Vec3& normal, double heading) {
  const double lean_ahead = glm::dot(on_map(normal), heading_direction(heading));
  return glm::degrees(std::atan2(-lean_ahead, normal.y));
}

// Step 9: roll until the up vector is the normal. Rolling by r leans it to our right by sin(r).
static double roll_on(const Vec3& normal, double heading) {
  const double lean_right = glm::dot(on_map(normal), heading_direction(heading + 90));
  return glm::degrees(std::asin(lean_right));
}

Attitude body_attitude(const CameraState& state, const Following& following) {
  const Vec3 normal = glm::normalize(state.vehicle.suspension.normal);
  const double heading = state.attitude.heading;
  return {heading, following.pitch ? pitch_on(normal, heading) : 0,
          following.roll ? roll_on(normal, heading) : 0};
}

void drive(CameraState& state, double seconds, const Surface& surface, const CameraRules& rules) {
  Vehicle& vehicle = state.vehicle;
  move_along_heading(state, seconds, surface);    // Step 4.
  const double y = eye_y(state, surface, rules);  // Steps 6 and 7.
  vehicle.suspension = lean_toward(vehicle.suspension, ground_normal(state, surface, rules), seconds);
  const Attitude body = body_attitude(state, rules.following);  // Steps 8 and 9.

  vehicle.descent = faded(vehicle.descent, seconds);
  set_driving_pose(state, y, body, surface, rules);
}

void settle_on_ground(CameraState& state, const Surface& surface, const CameraRules& rules) {
  const Vec3 normal = ground_normal(state, surface, rules);
  state.vehicle.suspension = {normal, normal};
  state.vehicle.descent = {};
  set_driving_pose(state, eye_y(state, surface, rules), body_attitude(state, rules.following), surface,
                   rules);
}

}  // namespace vantage
