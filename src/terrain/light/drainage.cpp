#include "terrain/light/drainage.h"

#include <array>

#include "terrain/noise.h"

namespace vantage {
namespace {

constexpr std::uint8_t kDrainsNowhere = 4;

}  // namespace

void find_flow_directions(const Grid<float>& heights, glm::vec2 cell, int row, FlowDirections& directions) {
  const int width = heights.width();
  std::uint8_t* chosen = &directions(0, row);
  std::fill_n(chosen, width, kDrainsNowhere);
  if (row == 0 || row == heights.height() - 1) return;
  std::vector<float> steepest(width), luck(width + 9);
  for (int col = 0; col < width + 9; ++col) luck[col] = 0.7F + 0.6F * random_at(col, row, 3);
  const float* here = &heights(0, row);
  for (std::uint8_t way = 0; way < 9; ++way) {
    if (way == kDrainsNowhere) continue;
    const Int2 step(way % 3 - 1, way / 3 - 1);
    const float* there = &heights(0, row + step.y);
    const float per_metre = 1 / glm::length(glm::vec2(step) * cell);
    for (int col = 1; col < width - 1; ++col) {
      const float fall = (here[col] - there[col + step.x]) * per_metre * luck[col + way];
      chosen[col] = fall > steepest[col] ? way : chosen[col];
      steepest[col] = std::max(steepest[col], fall);
    }
  }
}

// A place hands its water on once all that drain into it have done so. That visits each once, with no
// sorting.
Grid<std::uint16_t> accumulate_flow(const FlowDirections& directions) {
  constexpr std::uint8_t kDone = 255;
  const std::vector<std::uint8_t>& ways = directions.cells();
  std::array<std::ptrdiff_t, 9> steps{};
  for (int way = 0; way < 9; ++way) steps[way] = (way / 3 - 1) * directions.width() + way % 3 - 1;
  const auto below = [&](std::ptrdiff_t place) { return place + steps[ways[place]]; };
  std::vector<std::uint8_t> waiting_for(ways.size());
  for (std::ptrdiff_t place = 0; place < std::ssize(ways); ++place) ++waiting_for[below(place)];

  Grid<std::uint16_t> flow(directions.size(), 1);
  for (std::ptrdiff_t first = 0; first < std::ssize(ways); ++first) {
    // One that drains nowhere waits for itself, and so is never taken.
    for (std::ptrdiff_t place = first; waiting_for[place] == 0; place = below(place)) {
      waiting_for[place] = kDone;
      std::uint16_t& next = flow.cells()[below(place)];
      next = static_cast<std::uint16_t>(std::min(next + flow.cells()[place], 65535));
      --waiting_for[below(place)];
    }
  }
  return flow;
}

}  // namespace vantage
