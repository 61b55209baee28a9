#include "terrain/smoothing.h"

namespace vantage {
namespace {

/// How far a cell stands above a blur of it with its two neighbours `offset` away. Near the edge the
/// offset shortens, so that the blur stays centred and leaves a slope as it is.
float bump_at(const Grid<float>& grid, Int2 cell, Int2 offset) {
  offset = glm::min(offset, glm::min(cell, grid.size() - 1 - cell));
  return (2 * grid(cell.x, cell.y) - grid(cell.x - offset.x, cell.y - offset.y) -
          grid(cell.x + offset.x, cell.y + offset.y)) /
         4;
}

}  // namespace

// Wide terraces need a long reach. Each pass is held within the rounding, where the true height lies.
Grid<float> dequantise(const Grid<float>& samples, float step) {
  const float leeway = 0.499F * step;
  const auto range = std::ranges::minmax(samples.cells());
  Grid<float> smooth = samples;
  for (const int reach : {1, 2, 4, 8, 4, 2, 1, 1}) {
    for (const Int2& axis : {Int2(1, 0), Int2(0, 1)}) {
      const Grid<float> bump = make_grid<float>(samples.size(), [&](int col, int row) {
        return bump_at(smooth, {col, row}, reach * axis);
      });
      smooth = make_grid<float>(samples.size(), [&](int col, int row) {
        // A hill's curve is an even bump, and a step an uneven one. A large one is the ground's own.
        float change = bump_at(bump, {col, row}, reach * axis);
        if (std::abs(change) > step / static_cast<float>(reach)) change = 0;
        return std::clamp(smooth(col, row) - change, std::max(samples(col, row) - leeway, range.min),
                          std::min(samples(col, row) + leeway, range.max));
      });
    }
  }
  return smooth;
}

}  // namespace vantage
