#include "terrain/distant_land.h"

#include <array>

#include "terrain/noise.h"

namespace vantage {
namespace {

/// How far beyond the edge each ring is, as a share of the way from the map's middle to that edge.
constexpr std::array kRingDistances{-0.02, 0.0,  0.02, 0.045, 0.075, 0.11, 0.15, 0.2, 0.26, 0.33, 0.42,
                                    0.53,  0.67, 0.85, 1.1,   1.45,  2.0,  2.8,  4.2, 8.0,  60.0};

/// Clockwise from the north-west corner. `spoke` may be fractional.
Vec2 edge_at(const Surface& surface, double spoke) {
  const std::array corners{Vec2(-1, -1), Vec2(1, -1), Vec2(1, 1), Vec2(-1, 1), Vec2(-1, -1)};
  const double sides = 4 * glm::fract(spoke / DistantLand::kSpokes);
  const auto side = static_cast<std::size_t>(sides) % 4;
  return glm::mix(corners[side], corners[side + 1], glm::fract(sides)) * surface.half_size();
}

/// The lowest and the highest of the edge, within so many spokes to each side, and its mean.
struct EdgeHeights {
  double low = kInfinity, high = -kInfinity, mean = 0;
};
EdgeHeights edge_heights(const Surface& surface, double spoke, double reach) {
  constexpr int kSteps = 8;
  EdgeHeights heights;
  for (int step = -kSteps; step <= kSteps; ++step) {
    const double y = surface.height_at(edge_at(surface, spoke + reach * step / kSteps));
    heights = {std::min(heights.low, y), std::max(heights.high, y), heights.mean + y / (2 * kSteps + 1)};
  }
  return heights;
}

}  // namespace

DistantLand make_distant_land(const Surface& surface) {
  const double hill_width = surface.extent() / 7;
  return {make_grid<Vec3>({DistantLand::kSpokes, kRingDistances.size()}, [&](int spoke, int ring) {
    const double beyond = kRingDistances[ring];
    const Vec2 position = (1 + beyond) * edge_at(surface, spoke);
    // Between two spokes, ring 1 must not dip below the edge, or there would be a slit.
    if (ring == 1) return at_height(position, edge_heights(surface, spoke, 0.7).high);
    if (ring == 0)
      return at_height(position, std::min(surface.height_at(position), edge_heights(surface, spoke, 1).low));
    const EdgeHeights near_by = edge_heights(surface, spoke, std::min(70 * beyond, 40.0));
    const EdgeHeights round_about = edge_heights(surface, spoke, 50);
    const double ridges = 0.35 - 1.8 * std::abs(fractal_noise(position / hill_width, 4, 9));
    const double relief = 0.6 * (round_about.high - round_about.low) + 0.2 * surface.bounds().size().y;
    return at_height(position, near_by.mean + glm::smoothstep(0.0, 0.2, beyond) * relief * ridges);
  })};
}

}  // namespace vantage
