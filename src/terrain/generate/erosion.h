// The three kinds of erosion that carve the generated landscape. Heights are metres, and the sea is at 0.
#pragma once

#include <cstdint>

#include "base/grid.h"

namespace vantage {

/// One age of fluvial erosion under uplift. Each cell is lifted, then cut down toward the cell it drains
/// into, the faster the more land drains through it (the stream power law). Repeated, it tends to a
/// branching network of valleys, with slopes of uplift / (erodibility * sqrt(drained area)). The drained area
/// is the flow accumulation of randomised D8 routing. A pass of thermal_erosion() ends it.
///
/// - The implicit update: Braun and Willett, "A very efficient O(n), implicit and parallel method to solve
///   the stream power equation governing fluvial incision and landscape evolution", Geomorphology 2013.
/// - Filling hollows, and the order of the cells: Barnes, Lehman and Mulla, "Priority-Flood: An optimal
///   depression-filling and watershed-labeling algorithm for digital elevation models", 2014.
void stream_power_erosion(Grid<float>& heights, const Grid<float>& uplift, float cell, float erodibility,
                          std::uint32_t seed);

/// Particle-based hydraulic erosion. Raindrops roll downhill, picking up soil where it is steep and dropping
/// it where it is gentle, which cuts gullies and lays fans and valley floors. Simplified from Beyer,
/// "Implementation of a Method for Hydraulic Erosion", thesis, TU München 2015: a drop has no speed, and does
/// not evaporate.
void droplet_erosion(Grid<float>& heights, float cell, int drops, std::uint32_t seed);

/// Lets whatever is steeper than `stable_slope` (rise over run) slide onto its neighbours: the talus angle.
/// Musgrave, Kolb and Mace, "The Synthesis and Rendering of Eroded Fractal Terrains", SIGGRAPH 1989.
void thermal_erosion(Grid<float>& heights, float cell, float stable_slope);

}  // namespace vantage
