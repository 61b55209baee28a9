#include "viewing/trace.h"

#include <algorithm>

namespace vantage {

bool Trace::inside() const { return std::ranges::all_of(within, std::identity()); }

std::array<Vec4, 6> clip_planes(bool reversed_z) {
  const Vec4 below_w(0, 0, -1, 1);
  return {Vec4(1, 0, 0, 1),
          Vec4(-1, 0, 0, 1),
          Vec4(0, 1, 0, 1),
          Vec4(0, -1, 0, 1),
          reversed_z ? below_w : Vec4(0, 0, 1, 1),
          reversed_z ? Vec4(0, 0, 1, 0) : below_w};
}

Trace trace_point(const Pipeline& pipeline, const Vec3& world) {
  constexpr double kRounding = 1e-13;  // A point on a plane is within it, and one beside the eye has w = 0.
  Trace trace{.world = world};
  trace.eye = view_rotation(pipeline.camera) * Vec4(world - pipeline.camera.origin, 1);
  trace.clip = pipeline.clip_from_eye * Vec4(trace.eye, 1);
  const double tolerance = kRounding * glm::length(trace.clip);
  if (std::abs(trace.clip.w) <= tolerance && !pipeline.is_parallel()) trace.clip.w = 0;

  const std::array<Vec4, 6> planes = clip_planes(pipeline.reversed_z);
  for (std::size_t each = 0; each < planes.size(); ++each)
    trace.within[each] = glm::dot(planes[each], trace.clip) >= -tolerance;
  if (trace.clip.w != 0) {
    trace.ndc = Vec3(trace.clip) / trace.clip.w;
    trace.window = pipeline.window_from_ndc() * Vec4(*trace.ndc, 1);
  }
  return trace;
}

}  // namespace vantage
