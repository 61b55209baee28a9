// Coordinate frames, and the view matrix as the inverse of the camera's frame.
#pragma once

#include "viewing/math.h"

namespace vantage {

Mat4 translation(const Vec3& offset);
Mat4 scaling(const Vec3& factors);
/// Anticlockwise when the unit `axis` points at the viewer.
Mat4 rotation(double degrees, const Vec3& axis);
/// T R T^-1: carry the pivot to the origin, rotate, carry it back.
Mat4 rotation_about(const Vec3& pivot, double degrees, const Vec3& axis);

/// Right-handed orthonormal axes and an origin. A camera has u to its right, v up, and looks down -w.
struct Frame {
  Vec3 u{1, 0, 0};
  Vec3 v{0, 1, 0};
  Vec3 w{0, 0, 1};
  Vec3 origin;

  [[nodiscard]] Vec3 forward() const { return -w; }
  bool operator==(const Frame&) const = default;
};

/// A camera as gluLookAt takes it. In the other common notation VRP = eye, VPN = eye - target, VUP = up.
struct LookAt {
  Vec3 eye;
  Vec3 target{0, 0, -1};
  Vec3 up{0, 1, 0};  ///< A hint: only its part across the gaze counts.

  bool operator==(const LookAt&) const = default;
};

/// False when the eye is at the target or the gaze runs along the up hint.
bool defines_frame(const LookAt& look_at);
/// Requires defines_frame(look_at).
Frame camera_frame(const LookAt& look_at);

/// The matrix whose columns are u, v, w and the origin.
Mat4 world_from_frame(const Frame& frame);
/// The reverse of world_from_frame. The matrix must be a rotation and a translation.
Frame frame_of(const Mat4& world_from_local);
/// The view matrix's rotation: its rows are u, v and w.
Mat4 view_rotation(const Frame& camera);
/// eye_from_world: move the eye to the origin, then turn u, v, w onto x, y, z.
Mat4 view_matrix(const Frame& camera);

/// An orientation as a pilot states it, in degrees, applied in this order.
struct Attitude {
  double heading = 0;  ///< Clockwise from north: 0 looks along -z, 90 along +x.
  double pitch = 0;    ///< Nose up.
  double roll = 0;     ///< Right side down.

  bool operator==(const Attitude&) const = default;
};

/// The unit vector on the map (x, z) that a heading points along.
Vec2 heading_direction(double heading);
/// The heading, 0..360, of a direction on the map.
double heading_of(const Vec2& direction);
Mat4 rotation(const Attitude& attitude);
Frame frame_at(const Vec3& origin, const Attitude& attitude);
/// Looking straight up or down, the heading is read from v and the roll is 0.
Attitude attitude_of(const Frame& frame);

}  // namespace vantage
