#include "viewing/wide_angle.h"

#include <algorithm>
#include <array>

namespace vantage {

// A ray at angle a from the axis lands at radius 2 tan(a / 2) in the stereographic projection.
// Mercator's x is longitude, and its y is ln tan(45° + latitude / 2), which is asinh(tan latitude).

Vec2 WideAngle::half_size() const {
  const double angle = glm::radians(fov) / 2;
  switch (kind) {
    case Kind::kStereographic: return Vec2(aspect, 1) * 2.0 * std::tan(angle / 2);
    case Kind::kMercator: return Vec2(aspect, 1) * std::asinh(std::tan(angle));
  }
  return {};
}

Vec2 WideAngle::ndc_of(const Vec3& direction) const {
  constexpr double kTiny = 1e-12;
  const Vec3 unit = direction / std::max(glm::length(direction), kTiny);
  switch (kind) {
    case Kind::kStereographic: {
      const Vec2 ndc = 1 - unit.z < kTiny ? Vec2(1 / kTiny) : 2.0 * Vec2(unit) / (1 - unit.z) / half_size();
      return warp ? (*warp)(ndc) : ndc;
    }
    case Kind::kMercator: {
      const double longitude = std::atan2(unit.x, -unit.z);
      const double tan_latitude = unit.y / std::max(std::hypot(unit.x, unit.z), kTiny);
      return Vec2(longitude, std::asinh(tan_latitude)) / half_size();
    }
  }
  return {};
}

Vec3 WideAngle::direction_at(const Vec2& ndc) const {
  const Vec2 plane = (warp ? warp->source_of(ndc) : ndc) * half_size();
  switch (kind) {
    case Kind::kStereographic: return glm::normalize(Vec3(plane, glm::dot(plane, plane) / 4 - 1));
    case Kind::kMercator:
      return glm::normalize(Vec3(std::sin(plane.x), std::sinh(plane.y), -std::cos(plane.x)));
  }
  return {};
}

Frame cube_face_camera(const Frame& camera, int face) {
  Vec3 gaze;
  gaze[face / 2] = face % 2 == 0 ? 1 : -1;
  const Vec3 up = face / 2 == 1 ? Vec3(0, 0, gaze.y) : Vec3(0, -1, 0);
  return frame_of(world_from_frame(camera) * world_from_frame(camera_frame({{}, gaze, up})));
}

int cube_face_of(const Vec3& direction) {
  const Vec3 size = glm::abs(direction);
  int axis = size.y > size.x ? 1 : 0;
  if (size.z > size[axis]) axis = 2;
  return 2 * axis + (direction[axis] < 0 ? 1 : 0);
}

}  // namespace vantage
