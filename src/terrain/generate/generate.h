// Procedural terrain. Domain-warped fBm gives the coast and the uplift, and erosion.h carves them on ever
// finer grids. Ridged noise adds crags, and hillslope diffusion rounds the lowlands.
#pragma once

#include <cstdint>

#include "base/grid.h"
#include "base/interval.h"

namespace vantage {

/// Metres along a generated map's side, whatever its number of samples.
inline constexpr double kGeneratedExtent = 16384;
/// The heights of its values 0 and 65535. The sea is at 0.
inline constexpr Interval kGeneratedHeights{-200, 1400};

/// A mountainous island, eroded by rivers and rain. The same arguments give the same island.
Grid<std::uint16_t> generate_landscape(int samples, std::uint32_t seed);

/// The small, smooth heightmap that the lessons' first steps stand on. It spans all of 0..65535.
Grid<std::uint16_t> generate_hills();

}  // namespace vantage
