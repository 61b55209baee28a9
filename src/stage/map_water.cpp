#include "stage/map_water.h"

#include <fmt/format.h>

#include "terrain/smoothing.h"

namespace vantage {
namespace {

constexpr double kSeaTolerance = 2;  // Metres.

double share_of_edge_below(const Surface& surface, double y) {
  constexpr int kSteps = 50;
  int deep = 0;
  for (int step = 0; step < kSteps; ++step) {
    const double along = 2.0 * step / kSteps - 1;
    for (const Vec2& edge : {Vec2(along, -1), Vec2(1, along), Vec2(-along, 1), Vec2(-1, -along)})
      deep += surface.height_at(edge * surface.half_size()) < y ? 1 : 0;
  }
  return deep / (4.0 * kSteps);
}

/// Much of the map's edge is well below zero. A basin below sea level has higher ground all round it.
bool seems_to_have_sea_floor(const Surface& surface) {
  return share_of_edge_below(surface, -20) > 0.25 && surface.bounds().high.y > 0;
}

/// The Terrain Tiles have the sea's floor, and nothing that tells it from dry land below sea level. Sea
/// reaches the map's edge, and is not in one of the few large basins.
bool has_fetched_sea(const Map& map) {
  struct Basin {
    Vec2 south_west, north_east;  ///< Longitude and latitude.
  };
  // The Dead Sea, the Caspian, Qattara, Danakil, Turpan, Death Valley, the Salton Sea and Lake Eyre.
  const std::array<Basin, 8> basins{{{{35.2, 30.5}, {35.8, 33}},
                                     {{45, 36}, {55, 50}},
                                     {{25, 28.5}, {31.2, 30.6}},
                                     {{39.9, 13}, {41.2, 14.6}},
                                     {{88, 42.2}, {90.5, 43.1}},
                                     {{-117.5, 35.8}, {-116.5, 36.9}},
                                     {{-116.4, 32.3}, {-115.2, 33.8}},
                                     {{136, -29.6}, {138.2, -27.6}}}};
  if (!map.credit || map.places.empty()) return false;
  const Vec2 middle = map.places(map.places.width() / 2, map.places.height() / 2);
  const auto holds_it = [&](const Basin& basin) {
    return glm::clamp(middle, basin.south_west, basin.north_east) == middle;
  };
  return std::ranges::none_of(basins, holds_it) && share_of_edge_below(surface_of(map, {}), -8) > 0.01;
}

}  // namespace

TerrainSettings with_own_sea(const Map& map, TerrainSettings settings) {
  if (!settings.water && settings.searches_water && has_fetched_sea(map)) settings.water = 0;
  return settings;
}

std::shared_ptr<const FoundWater> find_water_in(const Map& map) {
  const HeightField& field = map.terrain->field;
  // Without a scale, a picture's black is taken for zero, as it is when its heights are guessed.
  WaterClues clues{
      .zero = map.values.low,
      .step = field.floats().empty() ? std::max(map.level_step, 1.0) : quantisation_step(field.floats())};
  if (map.heights && map.heights->span() > 0) {
    const double values_per_metre = map.values.span() / map.heights->span();
    clues.zero = map.values.low - map.heights->low * values_per_metre;
    clues.tolerance = kSeaTolerance * values_per_metre;
    // In a coarse map, the first sample inland may be well up the hill.
    clues.coast_height = std::max(10.0, 0.08 * map.cell_size.value_or(Vec2(0)).y) * values_per_metre;
  }
  const auto water = std::make_shared<const FoundWater>(field, map.voids, clues);
  return water->empty() ? nullptr : water;
}

bool shows_found_water(const Map& map, const TerrainSettings& settings, const MapScale& scale) {
  if (!map.water || !settings.searches_water || map.is_draped) return false;
  const std::optional<double> sea = map.water->sea();
  if (!sea) return true;
  const double height = scale.y_of(*sea) / settings.exaggeration;
  if (settings.water) return *settings.water >= height - kSeaTolerance;
  return !settings.height_range || std::abs(height) <= kSeaTolerance;
}

bool is_all_sea_floor(const Map& map, const TerrainSettings& settings) {
  constexpr double kLowestPolder = -8;  // Metres.
  if (!map.heights && !settings.height_range) return false;
  const Box bounds = surface_of(map, settings).bounds();
  return bounds.high.y <= 0 && bounds.low.y < kLowestPolder * settings.exaggeration;
}

std::string water_notice(const Map& map, const TerrainSettings& settings) {
  if (with_own_sea(map, settings).water == 0 && has_fetched_sea(map))
    return "guessed that the ground below 0 m is sea floor, and flooded it (turn that off with --water off)";
  if (settings.water || !settings.searches_water) return "";
  if (is_all_sea_floor(map, settings))
    return "all of the map is below sea level: guessed that it is sea floor (flood it with --water 0, or "
           "choose a --biome)";
  const Surface surface = surface_of(map, settings);
  const FoundWater* found = surface.found_water();
  if (found != nullptr && found->sea())
    return "the flat area at sea level is drawn as sea (turn that off with --water off)";
  if (map.heights && seems_to_have_sea_floor(surface))
    return "the map seems to have a sea floor (flood it with --water 0)";
  if (found == nullptr) return "";
  return fmt::format("{} (turn that off with --water off)",
                     found->lakes() == 1
                         ? "an exactly flat hollow is drawn as a lake"
                         : fmt::format("{} exactly flat hollows are drawn as lakes", found->lakes()));
}

}  // namespace vantage
