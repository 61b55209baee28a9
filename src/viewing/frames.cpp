#include "viewing/frames.h"

#include <cassert>

namespace vantage {

Mat4 translation(const Vec3& offset) {
  return from_rows({1, 0, 0, offset.x},  //
                   {0, 1, 0, offset.y},  //
                   {0, 0, 1, offset.z},  //
                   {0, 0, 0, 1});
}

Mat4 scaling(const Vec3& factors) {
  return from_rows({factors.x, 0, 0, 0},  //
                   {0, factors.y, 0, 0},  //
                   {0, 0, factors.z, 0},  //
                   {0, 0, 0, 1});
}

// A vector's part along the axis stays; its part across the axis turns toward axis x vector.
Mat4 rotation(double degrees, const Vec3& axis) {
  const double cosine = std::cos(glm::radians(degrees));
  const double sine = std::sin(glm::radians(degrees));
  const auto turned = [&](const Vec3& vector) {
    const Vec3 along = glm::dot(vector, axis) * axis;
    return along + cosine * (vector - along) + sine * glm::cross(axis, vector);
  };
  return world_from_frame({turned({1, 0, 0}), turned({0, 1, 0}), turned({0, 0, 1}), {}});
}

Mat4 rotation_about(const Vec3& pivot, double degrees, const Vec3& axis) {
  return translation(pivot) * rotation(degrees, axis) * translation(-pivot);
}

bool defines_frame(const LookAt& look_at) {
  constexpr double kSmallestSine = 1e-9;
  const Vec3 gaze = look_at.target - look_at.eye;
  return glm::length(glm::cross(look_at.up, gaze)) >
         kSmallestSine * glm::length(look_at.up) * glm::length(gaze);
}

Frame camera_frame(const LookAt& look_at) {
  assert(defines_frame(look_at));
  const Vec3 w = glm::normalize(look_at.eye - look_at.target);
  const Vec3 u = glm::normalize(glm::cross(look_at.up, w));
  const Vec3 v = glm::cross(w, u);
  return {u, v, w, look_at.eye};
}

Mat4 world_from_frame(const Frame& frame) {
  return {Vec4(frame.u, 0), Vec4(frame.v, 0), Vec4(frame.w, 0), Vec4(frame.origin, 1)};
}

Frame frame_of(const Mat4& world_from_local) {
  return {world_from_local[0], world_from_local[1], world_from_local[2], world_from_local[3]};
}

Mat4 view_rotation(const Frame& camera) {
  return from_rows({camera.u, 0},  //
                   {camera.v, 0},  //
                   {camera.w, 0},  //
                   {0, 0, 0, 1});
}

Mat4 view_matrix(const Frame& camera) { return view_rotation(camera) * translation(-camera.origin); }

Vec2 heading_direction(double heading) {
  return {std::sin(glm::radians(heading)), -std::cos(glm::radians(heading))};
}

double heading_of(const Vec2& direction) {
  return std::fmod(glm::degrees(std::atan2(direction.x, -direction.y)) + 360, 360);
}

Mat4 rotation(const Attitude& attitude) {
  return rotation(-attitude.heading, {0, 1, 0}) * rotation(attitude.pitch, {1, 0, 0}) *
         rotation(-attitude.roll, {0, 0, 1});
}

Frame frame_at(const Vec3& origin, const Attitude& attitude) {
  return frame_of(translation(origin) * rotation(attitude));
}

Attitude attitude_of(const Frame& frame) {
  const Vec3 forward = frame.forward();
  const double level_length = glm::length(on_map(forward));
  const double pitch = glm::degrees(std::atan2(forward.y, level_length));
  if (level_length < 1e-9) return {heading_of(on_map(frame.v) * -forward.y), pitch, 0};
  return {heading_of(on_map(forward)), pitch, glm::degrees(std::atan2(-frame.u.y, frame.v.y))};
}

}  // namespace vantage
