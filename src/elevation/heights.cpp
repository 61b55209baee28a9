#include "elevation/heights.h"

#include <fmt/format.h>

#include "elevation/gis/ground_scale.h"
#include "elevation/survey.h"
#include "elevation/void_markers.h"
#include "scene/ranges.h"

namespace vantage {
namespace {

/// Whether the samples were scaled to fill their type, so that they are no lengths after all.
bool is_stretched(const Raster& raster, const Interval& range, double metres_per_value) {
  const MapFacts& facts = raster.facts;
  const bool is_plain = raster.declared.scale == 1 && raster.declared.offset == 0;
  const bool fills_its_type =
      range == Interval{0, 1} || (facts.level_step > 0 && range.low <= 1 && range.high >= 254);
  if (is_plain && (fills_its_type || Interval{65533, 65535}.contains(range.span()))) return true;
  // Earth's relief is 20 km, and that of Mars 30 km, but only across a whole continent.
  const Vec2 extent = facts.cell_size.value_or(Vec2(0)) * Vec2(raster.size());
  const double most = facts.cell_size ? std::clamp(std::max(extent.x, extent.y) / 10, 12e3, 45e3) : 21e3;
  return survey_of(raster).usual.span() * metres_per_value > most;
}

/// In metres. It adds a notice, unless that is plainly 1.
double unit_of(Raster& raster, const MapSource& source) {
  if (source.height_unit) return source.height_unit == HeightUnit::kFeet ? kFoot : 1;
  const Vertical vertical = vertical_of(raster.declared);
  const double unit = likely_height_unit(raster.declared);
  const std::optional<Georeference>& where = raster.declared.where;
  const double level_unit = where && where->crs && !where->crs->is_geographic ? where->crs->unit : 1;
  std::vector<std::string>& notices = raster.facts.notices;
  if (!vertical.unknown.empty()) {
    notices.push_back(
        fmt::format("{} is unknown: guessed that each unit is {:g} m (set it with --height-unit, "
                    "--height-range or --vertical)",
                    vertical.unknown, unit));
  } else if (unit != 1) {
    notices.push_back(fmt::format("heights {} {}: converted to metres (set it with --height-unit)",
                                  vertical.unit ? "are in" : "have no unit, and like the grid are taken as",
                                  name_of_unit(unit)));
  } else if (!vertical.unit && std::abs(level_unit - 1) > 1e-3 && level_unit != 1000) {
    notices.emplace_back(
        "the unit of its heights is unknown: guessed that each is 1 m (set it with --height-unit)");
  }
  return unit;
}

/// It adds a notice if they are, or if they are called so and are not.
bool holds_depths(Raster& raster, const MapSource& source) {
  if (source.vertical) return source.vertical == VerticalWay::kDown;
  const Vertical::Way way = vertical_of(raster.declared).way;
  if (way != Vertical::Way::kDown && way != Vertical::Way::kCalledDepth) return false;
  const Interval range = range_of(raster.floats());
  const bool is_negative = raster.declared.offset + raster.declared.scale * (range.low + range.high) / 2 < 0;
  const char* finding =
      way == Vertical::Way::kDown ? "its vertical axis points down: its values are taken as depths"
      : is_negative ? "its values are called depths, but are negative: guessed that they are heights"
                    : "its values are called depths: guessed that they count downward";
  raster.facts.notices.push_back(fmt::format("{} (set it with --vertical)", finding));
  return way == Vertical::Way::kDown || !is_negative;
}

}  // namespace

void settle_heights(Raster& raster, float step, const MapSource& source) {
  Grid<float>& samples = raster.floats();
  const double unit = unit_of(raster, source);
  const double upward = holds_depths(raster, source) ? -1 : 1;
  double scale = upward * raster.declared.scale;
  const double offset = upward * raster.declared.offset;
  if (scale < 0) {
    scale = -scale;
    for (float& sample : samples.cells()) sample = 0 - sample;  // Never -0.
  }
  MapFacts& facts = raster.facts;
  const Interval range = range_of(samples);
  if (facts.values.span() == 0) facts.values = range;
  if (!source.height_unit && is_stretched(raster, range, unit * scale)) {
    facts.no_heights_because =
        fmt::format("its samples, from {:g} to {:g}, make no sense as heights", range.low, range.high);
    return;
  }
  const Interval heights{unit * (offset + scale * facts.values.low),
                         unit * (offset + scale * facts.values.high)};
  if (!ranges::kHeight.valid.contains(heights.low) || !ranges::kHeight.valid.contains(heights.high)) {
    throw FormatError(fmt::format(
        "holds heights from {:g} to {:g} m, and the limit is 1e7; if one marks no data, give it as --nodata",
        heights.low, heights.high));
  }
  // Terrain tools write floats from 0 to 1, and leave the scale to the user.
  const bool is_normalised =
      !facts.cell_size && step == 0 && heights.low >= -1 && heights.high <= 1 && !source.height_unit;
  if (!is_normalised) facts.heights = heights;
}

}  // namespace vantage
