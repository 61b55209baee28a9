// Where water would run. Each place drains to one of its eight neighbours (D8): O'Callaghan and Mark, "The
// Extraction of Drainage Networks from Digital Elevation Data", 1984. Chance breaks near ties, or streams on
// a smooth slope would be straight and parallel: Fairfield and Leymarie, "Drainage Networks from Grid Digital
// Elevation Models", 1991. Pits are not filled, so a stream ends in one.
#pragma once

#include <cstdint>

#include "base/grid.h"

namespace vantage {

/// Which neighbour each place drains to: 3 * south + east + 4, with each of those -1, 0 or 1. So 4 is none.
using FlowDirections = Grid<std::uint8_t>;
/// For one row. `cell` is metres east and south. The edge drains nowhere.
void find_flow_directions(const Grid<float>& heights, glm::vec2 cell, int row, FlowDirections& directions);

/// How many places drain through each, itself included. It stops counting at 65535.
Grid<std::uint16_t> accumulate_flow(const FlowDirections& directions);

}  // namespace vantage
