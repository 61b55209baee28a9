#include "stage/climate.h"

#include "stage/map_places.h"
#include "stage/map_water.h"

namespace vantage {

Biome suitable_biome(const Map& map, const TerrainSettings& settings) {
  // A water level within its heights makes the ground above that a shore.
  if (is_all_sea_floor(map, settings) && settings.water.value_or(0) >= 0) return Biome::kSeabed;
  const bool has_sea = map.water && map.water->sea();
  const bool is_plateau = map.landform == Landform::kPlateau && !has_sea;
  const std::optional<Vec2> place = place_at(map, Vec2(map.terrain->field.size() - 1) / 2.0);
  if (!place) {
    if (is_plateau) return Biome::kDesert;
    // Only far from the equator do ice caps lie on a land that meets the sea.
    return map.landform == Landform::kDomes && has_sea ? Biome::kTundra : Biome::kAuto;
  }
  const double latitude = std::abs(place->y);
  if (latitude > 62) return Biome::kTundra;
  // Air sinks in the subtropics, so their inland uplands are dry. The highest ranges still catch snow.
  const bool is_upland = map.heights && map.heights->low > 600 && map.heights->high < 3900;
  return (is_plateau && latitude < 45) || (is_upland && latitude > 18 && latitude < 39) ? Biome::kDesert
                                                                                        : Biome::kAuto;
}

}  // namespace vantage
