#pragma once

#include "stage/map.h"

namespace vantage {

/// What a map's latitude, heights and shape suggest. It stays kAuto, which is temperate with snow on high
/// ground, unless they point to a desert, to tundra or to the sea floor.
Biome suitable_biome(const Map& map, const TerrainSettings& settings);

}  // namespace vantage
