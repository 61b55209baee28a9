#include "elevation/tiles/mosaic.h"

#include <fmt/format.h>

#include "elevation/archives/unpack_folder.h"
#include "elevation/flaws.h"
#include "elevation/survey.h"
#include "elevation/tiles/tile_values.h"
#include "elevation/void_markers.h"

namespace vantage {
namespace {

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

/// The mosaic's samples, as tiles are pasted into them.
class MosaicSamples {
 public:
  MosaicSamples(Int2 size, Int2 stride) : whole_(size / stride, std::nanf("")), stride_(stride) {}

  void paste(const PlacedTile& tile, const Grid<float>& samples) {
    const Coverage cols = coverage_along(0, tile, samples.width(), stride_.x, whole_.width());
    const Coverage rows = coverage_along(1, tile, samples.height(), stride_.y, whole_.height());
    const Collar collar(samples);
    const auto height_at = [&](double col, double row) {
      const Int2 nearest(col + 0.5, row + 0.5);
      const float blend = Vec2(nearest) == Vec2(col, row) ? std::nanf("") : samples.blended<double>(col, row);
      const float height = std::isnan(blend) ? samples(nearest.x, nearest.y) : blend;
      return height == 0 && collar.has(nearest) ? kCollar : height;
    };
    parallel_for(static_cast<int>(rows.positions.size()), [&](int begin, int end) {
      for (int row = begin; row < end; ++row) {
        for (int col = 0; col < std::ssize(cols.positions); ++col) {
          float& sample = whole_(cols.first + col, rows.first + row);
          if (std::isfinite(sample)) continue;
          const float height = height_at(cols.positions[col], rows.positions[row]);
          if (!std::isnan(height)) sample = height;
        }
      }
    });
  }

  /// How far a tile's edges, times a factor, are in all from the samples that lie just outside them.
  [[nodiscard]] double mismatch(const PlacedTile& tile, const Grid<float>& samples, double factor) const {
    const std::array covered{coverage_along(0, tile, samples.width(), stride_.x, whole_.width()),
                             coverage_along(1, tile, samples.height(), stride_.y, whole_.height())};
    const Int2 size(covered[0].positions.size(), covered[1].positions.size());
    double sum = 0;
    const auto compare = [&](Int2 edge, Int2 outward) {
      const Int2 outside = Int2(covered[0].first, covered[1].first) + edge + outward;
      if (size.x == 0 || size.y == 0 || !whole_.contains(outside.x, outside.y)) return;
      const Int2 own(covered[0].positions[edge.x], covered[1].positions[edge.y]);
      const double gap = std::abs(factor * samples(own.x, own.y) - whole_(outside.x, outside.y));
      sum += std::isfinite(gap) ? gap : 0;
    };
    for (int col = 0; col < size.x; ++col) {
      compare({col, 0}, {0, -1});
      compare({col, size.y - 1}, {0, 1});
    }
    for (int row = 0; row < size.y; ++row) {
      compare({0, row}, {-1, 0});
      compare({size.x - 1, row}, {1, 0});
    }
    return sum;
  }

  Grid<float> finish() && {
    std::ranges::replace(whole_.cells(), kCollar, 0.0F);
    return std::move(whole_);
  }

 private:
  static constexpr float kCollar =
      std::numeric_limits<float>::infinity();  ///< A zero, until a tile has a height.

  Grid<float> whole_;
  Int2 stride_;
};

/// A tile with fewer bits than the others may hold the same numbers, or the same shares of its smaller range.
/// Its edges show which. If they cannot, a picture holds shares.
void match_bits(Raster& tile, const PlacedTile& place, const Raster& model, const MosaicSamples& whole) {
  const auto white = [](const Raster& raster) {
    return raster.facts.values.high > 0  ? raster.facts.values.high
           : raster.facts.level_step > 0 ? 255
                                         : 65535;
  };
  const double factor = white(model) / white(tile);
  if (factor == 1 || tile.declared.scale != 1 || model.declared.scale != 1) return;
  const double as_shares = whole.mismatch(place, tile.floats(), factor);
  const double as_numbers = whole.mismatch(place, tile.floats(), 1);
  if (model.are_lengths ? as_shares >= as_numbers / 2 : as_numbers < as_shares / 2) return;
  for (float& sample : tile.floats().cells()) sample = to_float(factor * sample);
  tile.facts.notices.push_back(
      fmt::format("{} has fewer levels than other tiles: guessed that its {:g} is their {:g}",
                  place.layer.name, white(tile), white(model)));
}

}  // namespace

Raster join(const Mosaic& mosaic, const Reading& reading) {
  check_map_size(mosaic.size.x, mosaic.size.y, std::numeric_limits<int>::max());
  if (std::max(mosaic.size.x, mosaic.size.y) > 1'000'000)
    throw FormatError(
        fmt::format("would be {} x {} once joined, and the limit is a million a side; open fewer tiles",
                    mosaic.size.x, mosaic.size.y));
  std::vector<std::string> notices = mosaic.notices;
  const Int2 stride = reduction_for(mosaic.size, reading.largest_side, notices);
  MosaicSamples whole(mosaic.size, stride);
  std::vector<const PlacedTile*> order;
  for (const PlacedTile& tile : mosaic.tiles) order.push_back(&tile);
  std::stable_partition(order.begin(), order.end(),
                        [](const PlacedTile* tile) { return !tile->layer.is_8_bit; });
  MapSource source = reading.source;
  Raster joined;
  for (std::size_t each = 0; each < mosaic.tiles.size(); ++each) {
    stop_if_interrupted();
    reading.progress.report("Joining",
                            0.2 + 0.4 * static_cast<double>(each) / static_cast<double>(mosaic.tiles.size()));
    Progress unwatched;
    Raster tile = order[each]->layer.read({source, kLargestTile, unwatched});
    mark_voids(tile.floats(), source.nodata ? source.nodata : tile.declared.nodata);
    if (tile.are_lengths) mark_undeclared_voids(tile.floats(), tile.facts.notices);
    if (tile.are_lengths && tile.declared.where && !source.nodata) find_zero_border(tile, survey_of(tile));
    if (each == 0) {
      joined = {.facts = tile.facts,
                .are_lengths = tile.are_lengths,
                .declared = tile.declared,
                .encoding = tile.encoding};
      source.encoding = tile.encoding;
    }
    if (each > 0) match_bits(tile, *order[each], joined, whole);
    convert_like(tile, joined, source);
    whole.paste(*order[each], tile.floats());
    if (tile.facts.level_step == 0) joined.facts.level_step = 0;
    for (const std::string& notice : tile.facts.notices) {
      if (notices.size() < 10 && std::ranges::count(notices, notice) == 0) notices.push_back(notice);
    }
  }
  joined.samples = std::move(whole).finish();
  joined.is_joined = true;
  if (mosaic.tiles.size() > 1) joined.facts.format += fmt::format(", {} tiles", mosaic.tiles.size());
  joined.facts.notices = std::move(notices);
  joined.declared.nodata.reset();
  joined.declared.vertical = vertical_of(joined.declared);
  joined.declared.where = mosaic.where;
  if (mosaic.where) joined.declared.where->thin(stride);
  return joined;
}

}  // namespace vantage
