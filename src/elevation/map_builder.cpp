#include "elevation/map_builder.h"
#include <fmt/format.h>
#include "elevation/flaws.h"
#include "elevation/gis/ground_scale.h"
#include "elevation/heights.h"
#include "elevation/routes/laying.h"
#include "elevation/survey.h"
#include "elevation/textures/overlay.h"
#include "elevation/void_markers.h"
#include "stage/map_water.h"
#include "terrain/smoothing.h"

namespace vantage {
namespace {

/// Whole numbers that span at most 16 bits take half the room.
HeightField compacted(Grid<float> samples, MapFacts& facts) {
  const Interval range = range_of(samples);
  if (range.span() > 65535 || quantisation_step(samples) == 0) return HeightField(std::move(samples));
  const float shift = range.low < 0 || range.high > 65535 ? static_cast<float>(range.low) : 0;
  facts.values = {facts.values.low - shift, facts.values.high - shift};
  facts.value_shift = shift;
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
  if (raster.are_lengths) settle_heights(raster, step, source);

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
  // A picture has no unit, so it is turned over within its own range.
  if (!raster.are_lengths && source.vertical == VerticalWay::kDown) {
    for (float& sample : raster.floats().cells()) sample = to_float(raster.facts.values.high - sample);
  }
  if (raster.declared.where) apply_georeference(raster);
  flip(raster, source.flip);
  Map map = map_of_samples(std::move(name), raster, source);
  if (!source.is_builtin()) {
    map.water = find_water_in(map);
    const HeightField& field = map.terrain->field;
    map.landform =
        landform_of(field, map.water ? map.water->sea().value_or(field.range().low) : field.range().low);
  }
  add_overlay(map, raster.declared.where, source.texture, largest_side);
  if (!source.route.empty()) add_route(map, source.route);
  return map;
}

}  // namespace vantage
