// The camera as a pure function: (state, what the user wants, time step) -> state.
// Whatever the input, the eye stays above the ground and the picture stays the right way up.
//
//     CameraState camera = start_driving(surface, rules, {0, 0}, 90);  // At the map's middle, facing east.
//     camera = advance(camera, {.throttle = {0, 0, 1}}, 1.0 / 60, surface, rules);  // One frame, full ahead.
//     const Mat4 eye_from_world = view_matrix(camera.frame);
#pragma once

#include <optional>

#include "terrain/surface.h"
#include "viewing/frames.h"

namespace vantage {

enum class CameraMode { kDrive, kFly, kOrbit };

/// Which of the ground's properties a driven camera takes on. In piloted flight: whether it holds its height
/// over the ground, and whether the view shows its climb and its bank.
struct Following {
  bool height = true;
  bool pitch = true;
  bool roll = true;

  bool operator==(const Following&) const = default;
};

struct CameraRules {
  double eye_height = 2;  ///< Metres straight above the surface, when driving.
  double speed = 10;      ///< Metres a second on the map, at full throttle.
  Following following;
};

/// The controls of piloted flight. See aircraft.h.
struct Yoke {
  double power = 0;  ///< A multiple of the cruising speed.
  double climb = 0;  ///< -1..1, positive upward.
  double bank = 0;   ///< -1..1, positive to the right.

  bool operator==(const Yoke&) const = default;
};

/// What the user asks of the camera during one time step.
struct Intent {
  Vec3 throttle;                    ///< Right, up and forward, as multiples of the rules' speed.
  double steer = 0;                 ///< -1..1, positive to the right.
  Vec2 look;                        ///< Degrees to turn right and up, at once.
  double zoom = 0;                  ///< Wheel notches toward the subject. Orbit only.
  std::optional<Vec3> destination;  ///< A point on the ground to travel to.
  Yoke yoke;                        ///< Flight only.

  bool operator==(const Intent&) const = default;
};

inline const Intent kFullAhead{.throttle = {0, 0, 1}};

/// An eased trip to a destination, in an arc over the ground between.
struct Journey {
  Vec3 from, to;   ///< Of the eye, or of an orbit's subject.
  double arc = 0;  ///< Metres above the straight line, half way.
  double first_heading = 0;
  double turn = 0;      ///< Degrees of heading gained on the way.
  double progress = 0;  ///< 0..1.
  double seconds = 2;   ///< That it takes in all.

  bool operator==(const Journey&) const = default;
};

/// The ground's normal, smoothed in two stages so that the view never jerks. See suspension.h.
struct Suspension {
  Vec3 half_smoothed{0, 1, 0};
  Vec3 normal{0, 1, 0};

  bool operator==(const Suspension&) const = default;
};

/// How far the view was from the driving pose when driving began. See descent.h.
struct Descent {
  double height = 0;           ///< Metres.
  double pitch = 0, roll = 0;  ///< Degrees.
  double remaining = 0;        ///< Falls from 1 to 0 as the camera comes down.
  double seconds = 1;          ///< That it takes in all.

  bool operator==(const Descent&) const = default;
};

/// The climb from the ground as flight or an orbit begins. See ascent.h.
struct Ascent {
  Vec3 shift;           ///< Of the eye, or of an orbit's subject.
  Vec2 turn;            ///< Degrees of heading and of pitch gained on the way.
  double retreat = 1;   ///< The factor by which the subject's distance grows.
  double progress = 0;  ///< 0..1.

  bool operator==(const Ascent&) const = default;
};

/// What only piloted flight needs.
struct Aircraft {
  double power = 0;      ///< The yoke's, smoothed.
  double climb = 0;      ///< Degrees that the pilot has pulled up.
  double bank = 0;       ///< Degrees to the right.
  double clearance = 0;  ///< The metres above the ground that it holds.
  double slope = 0;      ///< Rise over run that the ground adds to the climb.
  double nose = 0;       ///< Degrees by which all this has tipped the view up.

  bool operator==(const Aircraft&) const = default;
};

/// The most degrees that a driven camera's head tilts up or down.
inline constexpr double kSteepestTilt = 88;

/// What only a driven camera needs.
struct Vehicle {
  double pan = 0, tilt = 0;  ///< Degrees that the head is turned right and up on the body.
  double applied_tilt = 0;   ///< The tilt, less whatever would tip the camera over backward.
  double altitude = 0;       ///< The eye's y while it does not follow the ground's height.
  Suspension suspension;
  Descent descent;

  bool operator==(const Vehicle&) const = default;
};

struct CameraState {
  CameraMode mode = CameraMode::kDrive;
  Frame frame;        ///< The result: where the camera is and how it is turned.
  Attitude attitude;  ///< Of the vehicle's body when driving, and otherwise of the camera.
  Vec3 velocity;      ///< Right, up and forward, in metres a second.
  double turn_rate = 0;
  /// Metres along the gaze to what is looked at: the pivot of an orbit, and the depth at which a
  /// parallel projection has the same scale as the perspective one.
  double subject_distance = 1;
  bool as_given = false;  ///< The frame is someone's exact pose. No rule touches it until input comes.
  double speed = 0;       ///< Also a result: metres a second that the eye has just moved, whatever moved it.
  std::optional<Journey> journey;
  std::optional<Ascent> ascent;
  Vehicle vehicle;
  Aircraft aircraft;

  [[nodiscard]] Vec3 subject() const { return frame.origin + subject_distance * frame.forward(); }
  /// The velocity along x and z, for a camera that moves along its heading and not its gaze.
  [[nodiscard]] Vec2 map_velocity() const {
    return velocity.z * heading_direction(attitude.heading) +
           velocity.x * heading_direction(attitude.heading + 90);
  }
  bool operator==(const CameraState&) const = default;
};

/// A camera at rest on the ground.
CameraState start_driving(const Surface& surface, const CameraRules& rules, const Vec2& position,
                          double heading);
/// A camera at exactly this pose. Requires defines_frame(look_at).
CameraState start_looking(const LookAt& look_at, CameraMode mode);

/// The same view under another mode's rules. Driving then eases down to the ground.
CameraState switch_mode(CameraState state, CameraMode mode, const Surface& surface, const CameraRules& rules);
/// Takes the ground in the middle of the view as the subject.
CameraState focus_on_ground(CameraState state, const Surface& surface);

/// The state `seconds` later. Without input it comes to rest exactly, so a caller can tell when to stop
/// drawing.
CameraState advance(CameraState state, const Intent& intent, double seconds, const Surface& surface,
                    const CameraRules& rules);

}  // namespace vantage
