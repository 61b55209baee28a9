#include "terrain/generate/erosion.h"

#include <array>
#include <queue>

#include "terrain/noise.h"

namespace vantage {
namespace {

const std::array<Int2, 8> kNeighbours{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};

float length_of(Int2 step) { return step.x != 0 && step.y != 0 ? std::numbers::sqrt2_v<float> : 1.0F; }

/// Every cell, ordered from the outlets upstream. Hollows are filled on the way, so that all land drains.
std::vector<Int2> priority_flood(Grid<float>& heights) {
  constexpr float kLeastFall = 0.01F;
  using Entry = std::pair<float, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> frontier;
  Grid<std::uint8_t> reached(heights.size());
  const auto reach = [&](Int2 cell) {
    reached(cell.x, cell.y) = 1;
    frontier.emplace(heights(cell.x, cell.y), cell.y * heights.width() + cell.x);
  };
  for (int along = 0; along < heights.width(); ++along) {
    reach({along, 0});
    reach({along, heights.height() - 1});
  }
  std::vector<Int2> order;
  while (!frontier.empty()) {
    const auto [level, index] = frontier.top();
    frontier.pop();
    const Int2 cell(index % heights.width(), index / heights.width());
    order.push_back(cell);
    for (const Int2& step : kNeighbours) {
      const Int2 next = cell + step;
      if (!heights.contains(next.x, next.y) || reached(next.x, next.y) != 0) continue;
      if (level > 0) heights(next.x, next.y) = std::max(heights(next.x, next.y), level + kLeastFall);
      reach(next);
    }
  }
  return order;
}

/// D8 flow routing: the step to the neighbour that a cell drains into, or none. Chance in the choice hides
/// the grid.
Int2 flow_direction(const Grid<float>& heights, Int2 cell, std::uint32_t seed) {
  Int2 best(0);
  float steepest = 0;
  for (const Int2& step : kNeighbours) {
    const Int2 next = cell + step;
    if (!heights.contains(next.x, next.y)) continue;
    const float slope = (heights(cell.x, cell.y) - heights(next.x, next.y)) / length_of(step) *
                        (0.3F + random_at(3 * cell.x + step.x, 3 * cell.y + step.y, seed));
    if (slope > steepest) {
      steepest = slope;
      best = step;
    }
  }
  return best;
}

/// Adds soil round a point, shared among the four nearest samples.
void deposit(Grid<float>& heights, glm::vec2 at, float metres) {
  const Int2 cell(at);
  const glm::vec2 within = at - glm::vec2(cell);
  heights(cell.x, cell.y) += metres * (1 - within.x) * (1 - within.y);
  heights(cell.x + 1, cell.y) += metres * within.x * (1 - within.y);
  heights(cell.x, cell.y + 1) += metres * (1 - within.x) * within.y;
  heights(cell.x + 1, cell.y + 1) += metres * within.x * within.y;
}

void roll_drop(Grid<float>& heights, float cell, glm::vec2 at) {
  constexpr int kLifetime = 90;      // Steps of one cell.
  constexpr float kInertia = 0.6F;   // The share of its direction that a drop keeps each step.
  constexpr float kCapacity = 0.9F;  // Soil carried per metre fallen in a step.
  constexpr float kErosionRate = 0.08F;
  constexpr float kDepositionRate = 0.12F;
  const glm::vec2 last = heights.size() - 2;
  glm::vec2 direction(0);
  float load = 0;
  for (int step = 0; step < kLifetime; ++step) {
    const glm::vec2 downhill(heights.blended(at.x - 0.5F, at.y) - heights.blended(at.x + 0.5F, at.y),
                             heights.blended(at.x, at.y - 0.5F) - heights.blended(at.x, at.y + 0.5F));
    direction = kInertia * direction + downhill / cell;
    if (glm::length(direction) < 1e-6F) return;
    const glm::vec2 next = at + glm::normalize(direction);
    const float height = heights.blended(at.x, at.y);
    if (next != glm::clamp(next, glm::vec2(0), last) || height < -cell) return;

    const float fall = height - heights.blended(next.x, next.y);
    const float spare = kCapacity * std::max(fall, 0.0F) - load;
    const float taken = spare > 0 ? kErosionRate * spare : kDepositionRate * spare;
    deposit(heights, at, -taken);
    load += taken;
    at = next;
  }
}

}  // namespace

void stream_power_erosion(Grid<float>& heights, const Grid<float>& uplift, float cell, float erodibility,
                          std::uint32_t seed) {
  const std::vector<Int2> order = priority_flood(heights);
  const auto steps = make_grid<Int2>(heights.size(), [&](int col, int row) {
    return flow_direction(heights, {col, row}, seed);
  });
  Grid<float> flow_accumulation(heights.size(), 1);
  for (auto each = order.rbegin(); each != order.rend(); ++each) {
    const Int2 next = *each + steps(each->x, each->y);
    if (next != *each) flow_accumulation(next.x, next.y) += flow_accumulation(each->x, each->y);
  }
  // Downstream cells are settled first, so each cell can be solved implicitly and any step is stable.
  for (const Int2& each : order) {
    float& height = heights(each.x, each.y);
    const Int2& step = steps(each.x, each.y);
    if (height <= 0 || step == Int2(0)) continue;
    const float cutting = erodibility * std::sqrt(flow_accumulation(each.x, each.y)) / length_of(step);
    const float downstream = std::max(heights(each.x + step.x, each.y + step.y), 0.0F);
    height = (height + uplift(each.x, each.y) + cutting * downstream) / (1 + cutting);
  }
  thermal_erosion(heights, cell, 1.0F);
}

void droplet_erosion(Grid<float>& heights, float cell, int drops, std::uint32_t seed) {
  for (int drop = 0; drop < drops; ++drop) {
    roll_drop(heights, cell,
              glm::vec2(random_at(drop, 0, seed), random_at(drop, 1, seed)) * glm::vec2(heights.size() - 2));
  }
}

void thermal_erosion(Grid<float>& heights, float cell, float stable_slope) {
  heights = make_grid<float>(heights.size(), [&](int col, int row) {
    float gained = 0;
    for (const Int2& step : kNeighbours) {
      const float above = heights.clamped(col + step.x, row + step.y) - heights(col, row);
      const float stable = stable_slope * cell * length_of(step);
      gained += above - std::clamp(above, -stable, stable);
    }
    return heights(col, row) + gained / 12;
  });
}

}  // namespace vantage
