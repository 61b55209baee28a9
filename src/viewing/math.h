// The world's conventions, and the small geometry that every folder above this one uses.
//
// World space is right-handed, in metres: +x east, +y up, -z north. Angles in interfaces are degrees.
// Matrices act on column vectors and are named destination_from_source, so that a product checks
// itself: clip_from_eye * eye_from_world.
#pragma once

#include <cmath>

#include "base/vectors.h"

namespace vantage {

inline const Vec3 kWorldUp{0, 1, 0};

/// A matrix written as a textbook prints it. GLM's own constructor takes columns.
inline Mat4 from_rows(const Vec4& first, const Vec4& second, const Vec4& third, const Vec4& fourth) {
  return glm::transpose(Mat4(first, second, third, fourth));
}

/// Where a point lies on the map: its x and z.
inline Vec2 on_map(const Vec3& point) { return {point.x, point.z}; }
inline Vec3 at_height(const Vec2& position, double y) { return {position.x, y, position.y}; }

/// The same angle, in -180..180.
inline double signed_angle(double degrees) { return std::remainder(degrees, 360.0); }

/// The nearest of ... 0.5, 1, 2, 5, 10 ... that is not above `value`, which must be positive.
inline double round_number_below(double value) {
  const double decade = std::pow(10.0, std::floor(std::log10(value)));
  const double leading = value / decade + 1e-9;
  if (leading >= 5) return 5 * decade;
  return leading >= 2 ? 2 * decade : decade;
}

/// `value`, which must be positive, rounded up to two significant digits.
inline double two_digits_above(double value) {
  const double unit = std::pow(10.0, std::floor(std::log10(value)) - 1);
  return std::ceil(value / unit - 1e-9) * unit;
}

/// A half-line. Distances along it are in units of `direction`'s length.
struct Ray {
  Vec3 origin;
  Vec3 direction;

  [[nodiscard]] Vec3 at(double distance) const { return origin + distance * direction; }
};

/// An axis-aligned box.
struct Box {
  Vec3 low;
  Vec3 high;

  [[nodiscard]] Vec3 centre() const { return (low + high) / 2.0; }
  [[nodiscard]] Vec3 size() const { return high - low; }
  /// Bits 0, 1 and 2 of `index` choose the high side in x, y and z.
  [[nodiscard]] Vec3 corner(int index) const {
    return glm::mix(low, high, glm::bvec3(index & 1, index & 2, index & 4));
  }
  [[nodiscard]] double distance_to(const Vec3& point) const {
    return glm::distance(point, glm::clamp(point, low, high));
  }
};

}  // namespace vantage
