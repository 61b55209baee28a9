#include "teaching/cuts.h"

#include "terrain/ray_cast.h"

namespace vantage {
namespace {

bool removes_ground_at(const Vec2& window, const View& view, const Surface& surface, CutPlane plane) {
  const Ray sight = view.sight_through(window);  // From near at 0 to far at 1.
  const double depth = view.volume.f - view.volume.n;
  const double behind_near = view.volume.n + (view.pipeline.is_parallel() ? 2 * surface.extent() : 0);
  const double start = -behind_near / depth;
  const std::optional<double> hit = cast_ray_at_floor(surface, {sight.at(start), sight.direction});
  return hit && (plane == CutPlane::kNear ? start + *hit < 0 : start + *hit > 1);
}

}  // namespace

// What near removes is at the bottom of the picture, and what far removes is above the rest. So a column is
// searched from the other end.
std::optional<Vec2> find_cut(const View& view, const Surface& surface, CutPlane plane) {
  constexpr int kRows = 120;
  const Viewport& viewport = view.pipeline.viewport;
  for (const double across : {0.5, 0.65, 0.8, 0.35, 0.95, 0.2}) {
    for (int row = 0; row < kRows; ++row) {
      const double share = (row + 0.5) / kRows;
      const Vec2 window = Vec2(viewport.x, viewport.y) +
                          viewport.size() * Vec2(across, plane == CutPlane::kFar ? share : 1 - share);
      if (removes_ground_at(window, view, surface, plane)) return window;
    }
  }
  return std::nullopt;
}

}  // namespace vantage
