// Screen-space error: how many pixels an error in height covers, through a pipeline. Lindstrom et al.,
// "Real-Time, Continuous Level of Detail Rendering of Height Fields", SIGGRAPH 1996. This one is a
// conservative bound over a whole cylinder, and holds for off-axis and parallel projections too.
#pragma once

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

}  // namespace vantage
