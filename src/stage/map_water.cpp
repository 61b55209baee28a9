#include "stage/map_water.h"

#include <fmt/format.h>

#include "terrain/smoothing.h"

namespace vantage {
namespace {

constexpr double kSeaTolerance = 2;  // Metres.

/// Much of the map's edge is well below zero. A basin below sea level has higher ground all round it.
bool seems_to_have_sea_floor(const Surface& surface) {
  constexpr int kSteps = 50;
  int deep = 0;
  for (int step = 0; step < kSteps; ++step) {
    const double along = 2.0 * step / kSteps - 1;
    for (const Vec2& edge : {Vec2(along, -1), Vec2(1, along), Vec2(-along, 1), Vec2(-1, -along)})
      deep += surface.height_at(edge * surface.half_size()) < -20 ? 1 : 0;
  }
  return deep > kSteps && surface.bounds().high.y > 0;
}

}  // namespace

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
