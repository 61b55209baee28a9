// Screen-space error: how many pixels an error in height covers, through a pipeline. Lindstrom et al.,
// "Real-Time, Continuous Level of Detail Rendering of Height Fields", SIGGRAPH 1996. This one is a
// conservative bound over a whole cylinder, and holds for off-axis and parallel projections too.
#pragma once

#include <algorithm>

#include "viewing/pipeline.h"

namespace vantage {

/// An upright cylinder in the world.
struct BoundingCylinder {
  Vec3 centre;
  double radius = 0;
  double half_height = 0;
};

class ScreenSpaceError {
 public:
  explicit ScreenSpaceError(const Pipeline& pipeline);

  /// The most pixels that a visible point of the cylinder moves when it rises a metre. It is never less for a
  /// cylinder than for another that lies inside it.
  [[nodiscard]] double pixels_per_metre(const BoundingCylinder& place) const;

  /// The most metres that a point can be too high or too low, if that is to count as one pixel.
  [[nodiscard]] double metres_per_pixel(const Vec3& point) const {
    return glm::dot(w_row_, Vec4(point, 1)) / least_scale_;
  }

 private:
  Vec3 eye_;
  Vec4 w_row_;  ///< From a world point to its clip w.
  double w_per_radius_;
  Vec3 x_derivative_;  ///< From (x, z, 1) in the world to pixels per metre of rise, times w squared.
  Vec3 y_derivative_;
  double derivative_per_radius_;
  double least_scale_;  ///< Pixels per metre at w = 1, the least that is counted and the most on the screen.
  double most_scale_ = 0;
  double least_w_per_metre_ = 0;  ///< Of distance from the eye, for points in view.
};

// It is here, and not in the .cpp file, so that it is inlined: refinement asks this of every triangle.
inline double ScreenSpaceError::pixels_per_metre(const BoundingCylinder& place) const {
  double nearest_w = glm::dot(w_row_, Vec4(place.centre, 1)) - place.radius * w_per_radius_ -
                     place.half_height * std::abs(w_row_.y);
  // Beside the view, w falls to 0. But what is in view has a w that grows with its distance.
  const Vec3 away = place.centre - eye_;
  if (nearest_w * std::abs(nearest_w) <= least_w_per_metre_ * least_w_per_metre_ * glm::dot(away, away)) {
    const Vec2 gap(std::max(glm::length(on_map(away)) - place.radius, 0.0),
                   std::max(std::abs(away.y) - place.half_height, 0.0));
    nearest_w = std::max(nearest_w, least_w_per_metre_ * glm::length(gap));
  }
  const double per_w = 1 / std::max(nearest_w, 1e-12);
  const Vec3 position(on_map(place.centre), 1);
  const double derivative =
      glm::length(Vec2(glm::dot(x_derivative_, position), glm::dot(y_derivative_, position))) +
      place.radius * derivative_per_radius_;
  return std::clamp(derivative * per_w, least_scale_, most_scale_) * per_w;
}

}  // namespace vantage
