#include "elevation/map_builder.h"
#include <fmt/format.h>
#include "elevation/flaws.h"
#include "elevation/gis/ground_scale.h"
#include "elevation/survey.h"
#include "elevation/textures/overlay.h"
#include "elevation/void_markers.h"
#include "scene/ranges.h"
#include "stage/map_water.h"
#include "terrain/smoothing.h"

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

void settle_heights(Raster& raster, Grid<float>& samples, float step, const MapSource& source) {
  double scale = raster.declared.scale, unit = raster.declared.height_unit.value_or(1);
  const double offset = raster.declared.offset;
  if (source.height_unit) unit = source.height_unit == HeightUnit::kFeet ? kFoot : 1;
  if (scale < 0) {
    scale = -scale;
    for (float& sample : samples.cells()) sample = -sample;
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

/// Whole numbers that span at most 16 bits take half the room.
HeightField compacted(Grid<float> samples, MapFacts& facts) {
  const Interval range = range_of(samples);
  if (range.span() > 65535 || quantisation_step(samples) == 0) return HeightField(std::move(samples));
  const float shift = range.low < 0 || range.high > 65535 ? static_cast<float>(range.low) : 0;
  facts.values = {facts.values.low - shift, facts.values.high - shift};
  return HeightField(make_grid<std::uint16_t>(samples.size(), [&](int col, int row) {
    return static_cast<std::uint16_t>(samples(col, row) - shift);
  }));
}

void find_voids(Raster& raster, const MapSource& source) {
  const std::optional<double> nodata = source.nodata ? source.nodata : raster.declared.nodata;
  // A plain picture stays in whole numbers, which take half the room.
  if (!nodata && !raster.are_lengths && std::holds_alternative<Grid<std::uint16_t>>(raster.samples)) return;
  Grid<float>& samples = raster.floats();
  mark_voids(samples, nodata);
  if (raster.are_lengths) mark_undeclared_voids(samples, raster.facts.notices);
  if (range_of(samples).span() < 0)
    throw FormatError("holds no heights: every sample is marked as no data; check the file, or --nodata");
}

void flip(Raster& raster, Flip how) {
  const bool columns = how == Flip::kX || how == Flip::kXY;
  const bool rows = how == Flip::kY || how == Flip::kXY;
  std::visit([&](auto& grid) { grid.mirror(columns, rows); }, raster.samples);
  raster.facts.places.mirror(columns, rows);
  if (raster.declared.where) raster.declared.where->mirror(raster.size(), columns, rows);
}

Map map_of_samples(std::string name, Raster& raster, const MapSource& source) {
  if (auto* integers = std::get_if<Grid<std::uint16_t>>(&raster.samples);
      integers != nullptr && !source.smooth)
    return make_map(std::move(name), HeightField(std::move(*integers)), raster.facts);
  Grid<float>& samples = raster.floats();
  const float step = quantisation_step(samples);
  if (raster.are_lengths) settle_heights(raster, samples, step, source);

  Voids voids = fill_voids(samples);
  if (voids.count > 0)
    raster.facts.notices.push_back(
        fmt::format("{} samples have no data: small gaps are filled, and large ones lie flat (set the marker "
                    "with --nodata)",
                    voids.count));
  if (source.smooth && step > 0) samples = dequantise(samples, step);
  HeightField field = compacted(std::move(samples), raster.facts);
  Map map = make_map(std::move(name), std::move(field), raster.facts);
  map.voids = std::move(voids);
  return map;
}

}  // namespace

Map build_map(std::string name, Raster raster, const MapSource& source, int largest_side) {
  find_voids(raster, source);
  if (!source.file.empty()) {
    const Survey survey = survey_of(raster);
    if (!source.nodata) find_zero_border(raster, survey);
    find_spikes(raster, survey, source.despike);
  }
  if (raster.declared.where) apply_georeference(source, raster);
  flip(raster, source.flip);
  Map map = map_of_samples(std::move(name), raster, source);
  if (!source.file.empty()) {
    map.water = find_water_in(map);
    const HeightField& field = map.terrain->field;
    map.landform =
        landform_of(field, map.water ? map.water->sea().value_or(field.range().low) : field.range().low);
  }
  add_overlay(map, raster.declared.where, source.texture, largest_side);
  return map;
}

}  // namespace vantage
