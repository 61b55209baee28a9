// The water that a map has of its own, and what there is to say about it.
#pragma once

#include "stage/map.h"

namespace vantage {

/// Null if it has none. It needs the map's voids.
std::shared_ptr<const FoundWater> find_water_in(const Map& map);

/// Whether the settings leave that water in place. A draped picture shows its own, and other heights or a
/// lower water level contradict the sea.
bool shows_found_water(const Map& map, const TerrainSettings& settings, const MapScale& scale);

/// Whether its heights are known, and all below sea level by more than a polder's are.
bool is_all_sea_floor(const Map& map, const TerrainSettings& settings);

/// Empty if there is nothing to say.
std::string water_notice(const Map& map, const TerrainSettings& settings);

/// Fetched ground that has a sea floor is flooded, unless the settings have their own say about water.
TerrainSettings with_own_sea(const Map& map, TerrainSettings settings);

}  // namespace vantage
