#include "teaching/trace_report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "terrain/ray_cast.h"

namespace vantage {

Vec3 model_point(const Surface& surface, const Vec3& world) {
  const MapScale& scale = surface.scale();
  const double value = scale.metres_per_value != 0
                           ? (world.y - scale.base) / scale.metres_per_value
                           : Surface(surface.terrain(), {scale.cell}).height_at(on_map(world));
  return at_height(surface.sample_at(on_map(world)), value);
}

std::string plane_test_text(std::size_t plane, bool reversed_z) {
  constexpr std::array kUsual{"-w <= x", "x <= w", "-w <= y", "y <= w", "-w <= z", "z <= w"};
  if (reversed_z && plane >= 4) return plane == 4 ? "z <= w" : "0 <= z";
  return kUsual[plane];
}

std::string explain(const Trace& trace, const View& view) {
  if (!trace.ndc)
    return "The point is in the eye's own plane: w is 0, so it cannot be divided, and has no NDC. It is "
           "clipped.";
  if (trace.clip.w < 0) {
    return "The point is behind the eye: w is negative, so dividing would mirror it into the picture. It is "
           "clipped first.";
  }
  if (trace.inside()) {
    return view.wide_angle
               ? "The point is in view. This projection is not a matrix: depth is that on the cube's face."
               : "The point is inside the view volume.";
  }
  std::vector<const char*> planes;
  for (std::size_t each = 0; each < trace.within.size(); ++each) {
    if (!trace.within[each]) planes.push_back(kClipPlaneNames[each]);
  }
  return fmt::format("The point is clipped by the {} plane{}.", fmt::join(planes, " and "),
                     planes.size() > 1 ? "s" : "");
}

std::optional<Int2> pixel_of(const Trace& trace, const View& view) {
  if (!trace.inside() || !trace.window) return std::nullopt;
  const Viewport& viewport = view.pipeline.viewport;
  const Vec2 corner(viewport.x, viewport.y);
  const Vec2 centre =
      glm::clamp(glm::floor(Vec2(*trace.window)), corner, corner + viewport.size() - 1.0) + 0.5;
  const Int2 pixel = glm::floor(flip_y(centre, view.image_size.y));
  return pixel == glm::clamp(pixel, Int2(0), view.image_size - 1) ? std::optional(pixel) : std::nullopt;
}

DepthVerdict judge_depth(const Trace& trace, double gpu_depth, const View& view, const Surface& surface) {
  const std::optional<Int2> pixel = pixel_of(trace, view);
  if (!pixel || !trace.window) return DepthVerdict::kClipped;
  // The GPU computes in floats, and snaps vertices to a fraction of a pixel.
  const auto depth_seen_at = [&](const Vec2& window) {
    const std::optional<Vec3> ground = pick(view, surface, window, PickTarget::kGroundOrWater);
    return ground ? view.trace(*ground).window.value_or(Vec3(0)).z : kInfinity;
  };
  const Vec2 centre = flip_y(Vec2(*pixel) + 0.5, view.image_size.y);
  const double at_centre = depth_seen_at(centre);
  const double snapping = std::abs(depth_seen_at(centre + 0.01) - at_centre);
  const double tolerance = 2 * depth_resolution(view.depth_format, gpu_depth) + 4e-7 * gpu_depth +
                           (std::isfinite(snapping) ? snapping : 0);
  if (std::abs(gpu_depth - trace.window->z) <= tolerance) return DepthVerdict::kAgrees;

  const Ray sight = view.sight_through(*trace.window);
  const double along = glm::distance(sight.origin, trace.world) / glm::length(sight.direction);
  if (cast_ray(surface, sight, along * (1 - 1e-5))) return DepthVerdict::kHidden;
  if (trace.world.y < surface.water().value_or(-kInfinity)) return DepthVerdict::kUnderWater;
  if (!cast_ray(surface, sight, along * (1 + 1e-5))) return DepthVerdict::kOffSurface;
  return std::abs(gpu_depth - at_centre) <= tolerance ? DepthVerdict::kOffCentre
                                                      : DepthVerdict::kCoarserDetail;
}

const char* explain(DepthVerdict verdict) {
  switch (verdict) {
    case DepthVerdict::kAgrees: return "They agree, to within the buffer's precision.";
    case DepthVerdict::kClipped: return "Clipped: the point has no pixel to read.";
    case DepthVerdict::kHidden: return "Hidden: nearer ground won the depth test.";
    case DepthVerdict::kUnderWater: return "Hidden: the buffer holds the water above the point.";
    case DepthVerdict::kOffSurface:
      return "P is not on the terrain: the buffer holds whatever is drawn at its pixel's centre.";
    case DepthVerdict::kOffCentre:
      return "The buffer holds the ground at the pixel's centre, and the point is beside that.";
    case DepthVerdict::kCoarserDetail:
      return "Coarser detail is drawn here. Set the error to 0 for the exact surface.";
  }
  return "";
}

}  // namespace vantage
