#include "elevation/tiles/mosaic.h"

#include <fmt/format.h>

#include "elevation/archives/unpack_folder.h"
#include "elevation/gis/ground_scale.h"
#include "elevation/void_markers.h"

namespace vantage {
namespace {

/// Rewrites a tile's samples so that they mean the same heights by another's declarations.
void convert(Raster& tile, const Declarations& to, bool is_unit_given) {
  const Declarations& from = tile.declared;
  const double units = is_unit_given ? 1 : likely_height_unit(from) / likely_height_unit(to);
  const double factor = units * from.scale / to.scale;
  const double shift = (units * from.offset - to.offset) / to.scale;
  if ((factor == 1 && shift == 0) || to.scale == 0) return;
  for (float& sample : tile.floats().cells()) sample = to_float(factor * sample + shift);
}

/// Along one side: the mosaic's samples that a tile covers, and where each lies among the tile's own.
struct Coverage {
  int first = 0;
  std::vector<double> positions;
};

Coverage coverage_along(int axis, const PlacedTile& tile, int samples_read, int stride, int length) {
  const double span = tile.step[axis] * tile.layer.size[axis];
  const double from = std::max(tile.corner[axis] + std::min(span, 0.0), tile.shown_from[axis]);
  const double to = std::min(tile.corner[axis] + std::max(span, 0.0), tile.shown_to[axis]);
  const int middle = stride / 2;  // Of each block, when the mosaic is thinned.
  const auto first_past = [&](double edge) {
    return static_cast<int>(std::clamp<double>(std::ceil((edge - middle - 0.5001) / stride), 0, length));
  };
  Coverage coverage{first_past(from)};
  const bool is_coarser = std::abs(span) / samples_read > 1.01 * stride;
  for (int each = coverage.first; each < first_past(to); ++each) {
    const double position = (each * stride + middle + 0.5 - tile.corner[axis]) / span * samples_read - 0.5;
    coverage.positions.push_back(
        std::clamp(is_coarser ? position : std::floor(position + 0.5001), 0.0, samples_read - 1.0));
  }
  return coverage;
}

void paste(const PlacedTile& tile, const Grid<float>& samples, Int2 stride, Grid<float>& whole) {
  const Coverage cols = coverage_along(0, tile, samples.width(), stride.x, whole.width());
  const Coverage rows = coverage_along(1, tile, samples.height(), stride.y, whole.height());
  const auto height_at = [&](double col, double row) {
    const Int2 nearest(col + 0.5, row + 0.5);
    const float blend = Vec2(nearest) == Vec2(col, row) ? std::nanf("") : samples.blended<double>(col, row);
    return std::isnan(blend) ? samples(nearest.x, nearest.y) : blend;
  };
  parallel_for(static_cast<int>(rows.positions.size()), [&](int begin, int end) {
    for (int row = begin; row < end; ++row) {
      for (int col = 0; col < std::ssize(cols.positions); ++col) {
        float& sample = whole(cols.first + col, rows.first + row);
        if (std::isnan(sample)) sample = height_at(cols.positions[col], rows.positions[row]);
      }
    }
  });
}

}  // namespace

Raster join(const Mosaic& mosaic, const Reading& reading) {
  check_map_size(mosaic.size.x, mosaic.size.y, std::numeric_limits<int>::max());
  if (std::max(mosaic.size.x, mosaic.size.y) > 1'000'000)
    throw FormatError(
        fmt::format("would be {} x {} once joined, and the limit is a million a side; open fewer tiles",
                    mosaic.size.x, mosaic.size.y));
  std::vector<std::string> notices;
  const Int2 stride = reduction_for(mosaic.size, reading.largest_side, notices);
  Grid<float> whole(mosaic.size / stride, std::nanf(""));
  MapSource source = reading.source;
  Raster joined;
  for (std::size_t each = 0; each < mosaic.tiles.size(); ++each) {
    stop_if_interrupted();
    reading.progress.report("Joining",
                            0.2 + 0.4 * static_cast<double>(each) / static_cast<double>(mosaic.tiles.size()));
    Progress unwatched;
    Raster tile = mosaic.tiles[each].layer.read({source, kLargestSide, unwatched});
    mark_voids(tile.floats(), source.nodata ? source.nodata : tile.declared.nodata);
    if (tile.are_lengths) mark_undeclared_voids(tile.floats(), tile.facts.notices);
    if (each == 0) {
      joined = {.facts = tile.facts,
                .are_lengths = tile.are_lengths,
                .declared = tile.declared,
                .encoding = tile.encoding};
      source.encoding = tile.encoding;
    }
    convert(tile, joined.declared, source.height_unit.has_value());
    paste(mosaic.tiles[each], tile.floats(), stride, whole);
    if (tile.facts.level_step == 0) joined.facts.level_step = 0;
    for (const std::string& notice : tile.facts.notices) {
      if (notices.size() < 10 && std::ranges::count(notices, notice) == 0) notices.push_back(notice);
    }
  }
  joined.samples = std::move(whole);
  joined.is_joined = true;
  if (mosaic.tiles.size() > 1) joined.facts.format += fmt::format(", {} tiles", mosaic.tiles.size());
  joined.facts.notices = std::move(notices);
  joined.declared.nodata.reset();
  joined.declared.where = mosaic.where;
  if (mosaic.where) joined.declared.where->thin(stride);
  return joined;
}

}  // namespace vantage
