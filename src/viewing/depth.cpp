#include "viewing/depth.h"

#include <algorithm>

namespace vantage {

double window_depth(const Pipeline& pipeline, double distance) {
  const Vec4 clip = pipeline.clip_from_eye * Vec4(0, 0, -distance, 1);
  return (pipeline.window_from_ndc() * (clip / clip.w)).z;
}

Interval planes_of(const Pipeline& pipeline) {
  const Mat4& m = pipeline.clip_from_eye;
  const auto distance_at = [&](double ndc) { return (m[3][2] - ndc * m[3][3]) / (m[2][2] - ndc * m[2][3]); };
  return {distance_at(pipeline.near_ndc()), distance_at(pipeline.far_ndc())};
}

double depth_resolution(DepthFormat format, double depth) {
  if (format != DepthFormat::k32Float) return 1 / (std::exp2(format == DepthFormat::k16 ? 16 : 24) - 1);
  const float stored = std::max(static_cast<float>(depth), std::numeric_limits<float>::min());
  return stored - std::nextafter(stored, 0.0F);
}

// With rows (0, 0, A, B) and (0, 0, C, D), NDC z is (A z + B) / (C z + D), whose slope is
// (A D - B C) / w². For a frustum that makes a step z² (f - n) / (f n (2^bits - 1) |F - N|).
double depth_step(const Pipeline& pipeline, DepthFormat format, double distance) {
  const Mat4& m = pipeline.clip_from_eye;
  const double w = m[3][3] - distance * m[2][3];
  const double depth_per_metre =
      pipeline.window_from_ndc()[2][2] * (m[2][2] * m[3][3] - m[3][2] * m[2][3]) / (w * w);
  return depth_resolution(format, window_depth(pipeline, distance)) / std::abs(depth_per_metre);
}

}  // namespace vantage
