#include "teaching/sight_reach.h"

#include <algorithm>

namespace vantage {

// An exact ray cast would jump from a ridge to the hill behind it. So the ground is taken to be a fog that
// thickens toward its surface, and each line of sight is stopped a little at a time.
double sight_reach(const View& view, const Surface& surface) {
  constexpr int kLines = 9;  // Along each side of the viewport.
  constexpr int kSteps = 48;
  constexpr double kSoftness = 0.04;  // The fog's depth, as a share of the distance.
  const Viewport& viewport = view.pipeline.viewport;
  const Box bounds = surface.bounds();
  const double furthest = bounds.distance_to(view.pipeline.camera.origin) + glm::length(bounds.size());
  const double depth = view.volume.f - view.volume.n;

  // A weighted mean of the distances to the fourth power, which favours the far ground.
  double weight = 0.002;
  double sum = weight * std::pow(furthest / 4, 4);
  for (int line = 0; line < kLines * kLines; ++line) {
    const Vec2 share = (Vec2(Int2(line % kLines, line / kLines)) + 0.5) / double{kLines};
    const Ray sight = view.sight_through(Vec2(viewport.x, viewport.y) + viewport.size() * share);
    double unstopped = 1;
    for (int step = 1 - kSteps; step <= 0; ++step) {
      const double distance = furthest * std::pow(1.15, step);
      const Vec3 point = sight.at((distance - view.volume.n) / depth);
      const double above = glm::length(Vec2(std::max(point.y - surface.floor_at(on_map(point)), 0.0),
                                            glm::distance(on_map(point), surface.clamp(on_map(point)))));
      const double stopped = unstopped * (1 - glm::smoothstep(0.0, kSoftness * distance, above));
      sum += stopped * std::pow(distance, 4);
      weight += stopped;
      unstopped -= stopped;
    }
  }
  constexpr double kMargin = 1.9;  // Much of any view is the ground close by, which pulls the mean in.
  return kMargin * std::pow(sum / weight, 0.25);
}

}  // namespace vantage
