#include "terrain/mesh/screen_space_error.h"

#include <algorithm>

namespace vantage {

// Rising a metre adds the matrix's y column c to the clip position. So NDC moves by (c.xy w - clip.xy c.w) /
// w², and the top of that fraction is linear in x and z.
ScreenSpaceError::ScreenSpaceError(const Pipeline& pipeline) : eye_(pipeline.camera.origin) {
  // Seen from straight above, a wrong height moves nothing on screen, but it still spoils depth and outlines
  // nearby. So it always counts at least this share of its size seen side-on.
  constexpr double kLeastForeshortening = 0.5;
  const Mat4 rows = glm::transpose(pipeline.clip_from_world());
  const Mat4& projection = pipeline.clip_from_eye;
  const Vec2 half_viewport = pipeline.viewport.size() / 2.0;
  const auto derivative_along = [&](int axis) {
    const Vec4 derivative = half_viewport[axis] * (rows[axis].y * rows[3] - rows[3].y * rows[axis]);
    return Vec3(derivative.x, derivative.z, derivative.w);
  };
  w_row_ = rows[3];
  w_per_radius_ = glm::length(on_map(w_row_));
  x_derivative_ = derivative_along(0);
  y_derivative_ = derivative_along(1);
  derivative_per_radius_ = glm::length(Vec4(Vec2(x_derivative_), Vec2(y_derivative_)));
  least_scale_ =
      kLeastForeshortening * std::max(projection[0][0] * half_viewport.x, projection[1][1] * half_viewport.y);
  most_scale_ = glm::length(half_viewport * (glm::abs(Vec2(rows[0].y, rows[1].y)) + std::abs(rows[3].y)));
  most_scale_ = std::max(most_scale_, least_scale_);
  if (!pipeline.is_parallel()) {
    const Vec2 widest((1 + std::abs(projection[2][0])) / projection[0][0],
                      (1 + std::abs(projection[2][1])) / projection[1][1]);
    least_w_per_metre_ = 1 / glm::length(Vec3(widest, 1));
  }
}

}  // namespace vantage
