#pragma once

#include <array>

#include "viewing/trace.h"

namespace vantage {

/// The four sides of a view volume, as planes that give metres.
class FrustumSides {
 public:
  explicit FrustumSides(const Pipeline& pipeline) {
    for (std::size_t each = 0; each < planes_.size(); ++each) {
      planes_[each] = clip_planes(false)[each] * pipeline.clip_from_world();
      planes_[each] /= glm::length(Vec3(planes_[each]));
    }
  }
  /// How far a point is inside the nearest side. It is negative outside.
  [[nodiscard]] double margin_of(const Vec3& point) const {
    const auto inside = [&](std::size_t side) { return glm::dot(planes_[side], Vec4(point, 1)); };
    return std::min(std::min(inside(0), inside(1)), std::min(inside(2), inside(3)));
  }

 private:
  std::array<Vec4, 4> planes_;
};

}  // namespace vantage
