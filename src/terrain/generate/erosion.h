// The two processes that carve the generated landscape. Heights are metres, and the sea is at 0.
#pragma once

#include <cstdint>

#include "base/grid.h"

namespace vantage {

/// One age of river erosion under uplift. Each cell is lifted, then cut down toward the cell it drains
/// into, the faster the more land drains through it (the stream power law). Repeated, it tends to a
/// branching network of valleys, with slopes of uplift / (erodibility * sqrt(drained area)).
void stream_power_erosion(Grid<float>& heights, const Grid<float>& uplift, float cell, float erodibility,
                          std::uint32_t seed);

/// Rolls raindrops downhill. They pick up soil where they speed up and drop it where they slow, which
/// cuts gullies and lays fans and valley floors.
void droplet_erosion(Grid<float>& heights, float cell, int drops, std::uint32_t seed);

/// Lets whatever is steeper than `stable_slope` (rise over run) slide onto its neighbours.
void thermal_erosion(Grid<float>& heights, float cell, float stable_slope);

}  // namespace vantage
