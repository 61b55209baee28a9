#include "terrain/voids.h"
#include <numeric>
#include <utility>

namespace vantage {
namespace {

using Cell = glm::vec<2, std::int16_t>;  // A map's side fits, and a void can hold most of a map.

template <class Function>
void for_neighbours(const Grid<float>& samples, const Cell& cell, const Function& visit) {
  for (const Cell& step : {Cell(1, 0), Cell(-1, 0), Cell(0, 1), Cell(0, -1)}) {
    const Cell next = cell + step;
    if (samples.contains(next.x, next.y)) visit(next, samples(next.x, next.y));
  }
}

/// One connected void.
struct Hole {
  std::vector<Cell> cells;
  std::vector<Cell> edge;                            ///< Those that touch measured ground.
  float lowest = std::numeric_limits<float>::max();  ///< Of that ground.
  float highest = std::numeric_limits<float>::lowest();
};

Hole trace_hole(const Grid<float>& samples, Grid<SampleOrigin>& origins, const Cell& start) {
  Hole hole{.cells = {start}};
  origins(start.x, start.y) = SampleOrigin::kFilled;
  for (std::size_t each = 0; each < hole.cells.size(); ++each) {
    bool on_edge = false;
    for_neighbours(samples, Cell(hole.cells[each]), [&](const Cell& next, float height) {
      if (!std::isnan(height)) {
        on_edge = true;
        hole.lowest = std::min(hole.lowest, height);
        hole.highest = std::max(hole.highest, height);
      } else if (std::exchange(origins(next.x, next.y), SampleOrigin::kFilled) != SampleOrigin::kFilled) {
        hole.cells.push_back(next);
      }
    });
    if (on_edge) hole.edge.push_back(hole.cells[each]);
  }
  return hole;
}

/// The mean of the neighbours that have a height.
float mean_around(const Grid<float>& samples, const Cell& cell) {
  Vec2 sum;
  for_neighbours(samples, cell, [&](const Cell& /*next*/, float height) {
    if (!std::isnan(height)) sum += Vec2(height, 1);
  });
  return static_cast<float>(sum.x / sum.y);
}

/// Each sample becomes the mean of its neighbours (Laplace's equation), by over-relaxation.
void laplace_fill(Grid<float>& samples, const Hole& hole) {
  const float side = std::sqrt(static_cast<float>(hole.cells.size()));
  const float relaxation_factor = std::max(2 * side / (side + 2), 1.0F);
  for (const Cell& cell : hole.cells) samples(cell.x, cell.y) = std::midpoint(hole.lowest, hole.highest);
  for (int pass = 0; pass < static_cast<int>(side > 1 ? 10 + 3 * side : 1); ++pass) {
    for (const Cell& cell : hole.cells) {
      float& height = samples(cell.x, cell.y);
      height = std::clamp(glm::mix(height, mean_around(samples, cell), relaxation_factor), hole.lowest,
                          hole.highest);
    }
  }
}

/// At the rim's lowest height, so that it hides no measured ground. A short bank leads down to it.
void lay_flat(Grid<float>& samples, const Hole& hole) {
  constexpr int kBankCells = 4;
  std::vector<Cell> ring = hole.edge;
  for (int left = kBankCells; left > 1; --left) {
    std::vector<float> heights;
    heights.reserve(ring.size());
    for (const Cell& cell : ring)
      heights.push_back(std::lerp(mean_around(samples, cell), hole.lowest, 1.0F / static_cast<float>(left)));
    for (std::size_t each = 0; each < ring.size(); ++each)
      samples(ring[each].x, ring[each].y) = std::clamp(heights[each], hole.lowest, hole.highest);
    std::vector<Cell> inner;
    for (const Cell& cell : ring) {
      for_neighbours(samples, cell, [&](const Cell& next, float height) {
        if (std::isnan(height)) inner.push_back(next);
      });
    }
    std::ranges::sort(inner, {}, [](const Cell& cell) { return std::pair(cell.y, cell.x); });
    inner.erase(std::unique(inner.begin(), inner.end()), inner.end());
    ring = std::move(inner);
  }
  for (const Cell& cell : hole.cells) {
    if (std::isnan(samples(cell.x, cell.y))) samples(cell.x, cell.y) = hole.lowest;
  }
}

}  // namespace

Voids fill_voids(Grid<float>& samples) {
  Voids voids{std::ranges::count_if(samples.cells(), [](float sample) { return std::isnan(sample); })};
  if (voids.count == 0) return voids;
  voids.origins = Grid<SampleOrigin>(samples.size());
  const std::size_t largest_small = std::clamp<std::size_t>(samples.cells().size() / 25, 16, 10000);
  for (int row = 0; row < samples.height(); ++row) {
    for (int col = 0; col < samples.width(); ++col) {
      if (!std::isnan(samples(col, row))) continue;
      const Hole hole = trace_hole(samples, voids.origins, {col, row});
      if (hole.cells.size() <= largest_small) {
        laplace_fill(samples, hole);
      } else {
        lay_flat(samples, hole);
        for (const Cell& cell : hole.cells) voids.origins(cell.x, cell.y) = SampleOrigin::kNoData;
      }
    }
  }
  return voids;
}

}  // namespace vantage
