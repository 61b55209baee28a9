#include "stage/map.h"

#include <fmt/format.h>
#include "scene/ranges.h"
#include "stage/map_water.h"

namespace vantage {
namespace {

constexpr double kGuessedCell = 10;
constexpr double kLandscapeSlope = 0.55;  // Rise over run of a landscape's steeper ground.

/// The 85th percentile of the slopes that are not zero, measured over a few cells to see past noise.
double typical_step_of(const HeightField& field) {
  const Int2 spacing = glm::max(field.size() / 128, 1);
  const Int2 baseline = glm::clamp(field.size() / 256, 1, 4);
  std::vector<double> steps;
  for (int row = 0; row + baseline.y < field.size().y; row += spacing.y) {
    for (int col = 0; col + baseline.x < field.size().x; col += spacing.x) {
      const Vec2 neighbours(field.value(col + baseline.x, row), field.value(col, row + baseline.y));
      const double step =
          glm::length((neighbours - static_cast<double>(field.value(col, row))) / Vec2(baseline));
      if (step > 0) steps.push_back(step);
    }
  }
  if (steps.empty()) return 0;
  const auto percentile = steps.begin() + static_cast<std::ptrdiff_t>(steps.size() * 85 / 100);
  std::nth_element(steps.begin(), percentile, steps.end());
  return *percentile;
}

/// The height of MapFacts::values' span, in cells, at which the map looks like a landscape.
double natural_height_in_cells(const Map& map) {
  const HeightField& field = map.terrain->field;
  const double side = std::max(field.size().x, field.size().y) - 1;
  const double relief = field.range().span();
  if (relief == 0 || map.typical_step == 0) return side / 10;
  const double relief_in_cells = std::clamp(kLandscapeSlope * relief / map.typical_step, side / 48, side / 5);
  return relief_in_cells * map.values.span() / relief;
}

}  // namespace

Map make_map(std::string name, HeightField field, MapFacts facts) {
  Map map{std::move(facts), std::move(name)};
  map.typical_step = typical_step_of(field);
  map.terrain = std::make_shared<const Terrain>(std::move(field));
  return map;
}

MapDimensions dimensions_of(const Map& map, const TerrainSettings& settings) {
  const std::optional<Interval> heights = settings.height_range ? settings.height_range : map.heights;
  Vec2 cell(kGuessedCell);
  if (heights && heights->span() > 0) {
    cell =
        Vec2(two_digits_above(ranges::kCellSize.valid.clamp(heights->span() / natural_height_in_cells(map))));
  }
  cell = settings.cell_size.value_or(map.cell_size.value_or(cell));
  if (heights) return {cell, *heights};
  return {cell,
          {0, two_digits_above(std::min(natural_height_in_cells(map) * std::sqrt(cell.x * cell.y),
                                        ranges::kHeight.valid.high))}};
}

Surface surface_of(const Map& map, const TerrainSettings& settings) {
  const auto [cell, heights] = dimensions_of(map, settings);
  const double per_value = map.values.span() > 0 ? heights.span() / map.values.span() : 1;
  const double stretch = settings.exaggeration;
  const MapScale scale{cell, stretch * per_value, stretch * (heights.low - per_value * map.values.low)};
  return {map.terrain, scale, settings.water ? std::optional(stretch * *settings.water) : std::nullopt,
          shows_found_water(map, settings, scale) ? map.water : nullptr};
}

std::vector<std::string> notices_of(const Map& map, const TerrainSettings& settings) {
  std::vector<std::string> notices = map.notices;
  const auto [cell, heights] = dimensions_of(map, settings);
  if (!settings.cell_size && !map.cell_size) {
    notices.push_back(
        fmt::format("no cell size in the file: guessed {:g} m (set it with --cell-size)", cell.x));
  }
  if (!settings.height_range && !map.heights) {
    notices.push_back(
        fmt::format("{}: guessed that values {:g} to {:g} are {:g} to {:g} m (set it with --height-range)",
                    map.no_heights_because, map.values.low + map.value_shift,
                    map.values.high + map.value_shift, heights.low, heights.high));
  }
  if (const std::string notice = water_notice(map, settings); !notice.empty()) notices.push_back(notice);
  return notices;
}

}  // namespace vantage
