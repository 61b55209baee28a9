#pragma once

#include "terrain/noise.h"

namespace vantage {

inline constexpr float kFullTurn = 6.2831853F;
inline constexpr float kGoldenTurn = 2.3999632F;  ///< Radians. Steps of this angle never line up.

/// A repeatable run of random numbers. C++ does not fix the order in which a call's arguments are worked out,
/// so draw at most one number in each statement, or within braces.
class Chance {
 public:
  explicit Chance(std::uint32_t seed) : seed_(seed) {}

  float between(float low, float high) { return glm::mix(low, high, random_at(drawn_++, 0, seed_)); }
  float around(float reach) { return between(-reach, reach); }
  /// A unit vector.
  glm::vec3 direction() {
    const float y = around(1);
    const float angle = between(0, kFullTurn);
    return {std::sqrt(1 - y * y) * std::cos(angle), y, std::sqrt(1 - y * y) * std::sin(angle)};
  }

 private:
  std::uint32_t seed_;
  int drawn_ = 0;
};

}  // namespace vantage
