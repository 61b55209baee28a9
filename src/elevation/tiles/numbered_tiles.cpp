#include "elevation/tiles/numbered_tiles.h"

#include <fmt/format.h>

#include "base/globe.h"
#include "elevation/gis/crs_text.h"
#include "elevation/tiles/tile_names.h"

namespace vantage {
namespace {

constexpr double kContinuous = 3;  ///< The most Seam::jump of edges that meet.

/// How well the edges of two tiles meet, if the second lies after the first along an axis.
struct Seam {
  double jump =
      kInfinity;           ///< The mean change across it, over that between rows beside it. Infinite if flat.
  bool is_shared = false;  ///< Both hold the same samples there.
};

Seam seam_between(const Grid<float>& first, const Grid<float>& second, int axis) {
  const auto line = [&](const Grid<float>& grid, int across, int along) {
    return axis == 0 ? grid(across, along) : grid(along, across);
  };
  const int last = first.size()[axis] - 1;
  double across = 0, beside = 0;
  for (int along = 0; along < first.size()[1 - axis]; ++along) {
    const double jump = std::abs(line(second, 0, along) - line(first, last, along));
    const double steps = std::abs(line(first, last, along) - line(first, last - 1, along)) +
                         std::abs(line(second, 1, along) - line(second, 0, along));
    if (!std::isfinite(jump + steps)) continue;
    across += jump;
    beside += steps / 2;
  }
  if (beside == 0)
    return {.is_shared = across == 0 && last % 2 == 0};  // Shared tiles have sides such as 1025.
  return {across / beside, across < 0.01 * beside};
}

/// A picture's samples are made to run from 0 to 1, whatever their bits.
Grid<float> samples_of(const Layer& tile, const Reading& reading) {
  Raster raster = tile.read(reading);
  Grid<float> samples = std::move(raster.floats());
  if (raster.are_lengths || raster.facts.values.high <= 0) return samples;
  for (float& sample : samples.cells()) sample /= static_cast<float>(raster.facts.values.high);
  return samples;
}

/// Tiles that are simply counted may fill one row after another, or one column after another. A new one
/// starts at the tile that fits beside the first, in the way that the second does not.
NumberedTiles in_rows(const NumberedTiles& counted, const Reading& reading) {
  const int count = static_cast<int>(counted.size());
  const TileIndex start = counted.begin()->first;
  if (counted.rbegin()->first != TileIndex(start.first, start.second + count - 1)) return counted;
  const auto nth = [&](int index) { return counted.at({start.first, start.second + index}); };
  const auto jumps_between = [&](int one, int other) {
    const Grid<float> first = samples_of(*nth(one), reading), second = samples_of(*nth(other), reading);
    Vec2 jumps(kInfinity);
    for (int axis = 0; axis < 2 && first.size() == second.size(); ++axis)
      jumps[axis] = std::min(seam_between(first, second, axis).jump, seam_between(second, first, axis).jump);
    return jumps;
  };
  constexpr int kMostTried = 8;  // The first tiles may be all sea, which shows nothing.
  int from = 0;
  Vec2 along = jumps_between(0, 1);
  while (std::min(along.x, along.y) >= kContinuous && from + 2 < std::min(count, kMostTried)) {
    ++from;
    along = jumps_between(from, from + 1);
  }
  for (int length = 2; length <= count / 2; ++length) {
    if (count % length != 0) continue;
    const int beside = from + length < count ? from + length : from - length;
    if (jumps_between(from, beside)[along.x < along.y ? 1 : 0] >= kContinuous) continue;
    NumberedTiles tiles;
    for (int each = 0; each < count; ++each) tiles[{each % length, each / length}] = nth(each);
    return tiles;
  }
  return counted;
}

/// Which way the map goes as one of the two numbers rises.
struct Direction {
  int axis = 0;  ///< 0 is east and 1 south.
  int sign = 1;
  Seam seam;
};

/// `likely` stands unless a seam says otherwise.
Direction direction_of(const NumberedTiles& tiles, TileIndex step, Direction likely, const Reading& reading) {
  int tries = 0;
  for (const auto& [index, tile] : tiles) {
    const auto next = tiles.find({index.first + step.first, index.second + step.second});
    if (next == tiles.end()) continue;
    const Grid<float> one = samples_of(*tile, reading), other = samples_of(*next->second, reading);
    if (one.size() != other.size()) break;
    likely.seam = seam_between(one, other, likely.axis);
    for (int axis = 0; axis < 2; ++axis) {
      for (const Direction& way : {Direction{axis, 1, seam_between(one, other, axis)},
                                   Direction{axis, -1, seam_between(other, one, axis)}}) {
        if (way.seam.jump < std::min(kContinuous, likely.seam.jump / 2)) likely = way;
      }
    }
    if (likely.seam.jump < kContinuous) return likely;
    if (++tries == 4) break;
  }
  likely.seam.jump = kInfinity;
  return likely;
}

Mosaic laid_out(const NumberedTiles& tiles, const std::array<Direction, 2>& ways, std::optional<int> zoom) {
  const Int2 size = tiles.begin()->second->size;
  const bool is_shared = std::ranges::any_of(ways, [](const Direction& way) { return way.seam.is_shared; });
  const Vec2 pitch = size - (is_shared && !zoom ? 1 : 0);
  Mosaic mosaic;
  Vec2 low(kInfinity), high(-kInfinity);
  for (const auto& [index, tile] : tiles) {
    Vec2 place;
    place[ways[0].axis] = ways[0].sign * index.first;
    place[ways[1].axis] = ways[1].sign * index.second;
    low = glm::min(low, place);
    high = glm::max(high, place);
    mosaic.tiles.push_back({*tile, place * pitch});
  }
  for (PlacedTile& tile : mosaic.tiles) tile.corner -= low * pitch;
  mosaic.size = glm::min((high - low) * pitch + Vec2(size), 1e9);
  // Some servers count rows from the south.
  if (zoom)
    mosaic.where = place_on_web_map(*zoom, {low.x, low.y < 0 ? low.y + std::exp2(*zoom) - 1 : low.y}, size);
  return mosaic;
}

}  // namespace

Georeference place_on_web_map(int zoom, const Vec2& tile, Int2 tile_size) {
  constexpr double kEquator = 2 * kPi * kEarthRadius;
  const double side = kEquator / std::exp2(zoom);
  return {Vec2(-kEquator / 2, kEquator / 2) + side * Vec2(tile.x, -tile.y),
          {side / tile_size.x, 0},
          {0, -side / tile_size.y},
          crs_described_by("EPSG:3857")};
}

std::optional<Mosaic> mosaic_by_names(const std::vector<Layer>& layers, const Reading& reading) {
  const TileNames names = read_tile_names(layers);
  if (names.tiles.size() < 2) return std::nullopt;
  const NumberedTiles tiles = names.is_conventional ? names.tiles : in_rows(names.tiles, reading);
  bool do_edges_meet = true;
  std::array ways{direction_of(tiles, {1, 0}, {0}, reading), direction_of(tiles, {0, 1}, {1}, reading)};
  const auto fits = [&](int which) {
    const auto number = [=](const auto& tile) { return which == 0 ? tile.first.first : tile.first.second; };
    const auto [least, most] = std::ranges::minmax_element(tiles, {}, number);
    const int span = number(*most) - number(*least);
    if (span == 0) ways[which] = {1 - ways[1 - which].axis};
    const bool is_shown = span == 0 || ways[which].seam.jump < kInfinity;
    do_edges_meet &= is_shown;
    return span <= 4 * std::ssize(tiles) && (is_shown || names.is_conventional);
  };
  if (!fits(0) || !fits(1) || ways[0].axis == ways[1].axis) return std::nullopt;
  Mosaic mosaic = laid_out(tiles, ways, names.web_zoom);
  if (names.web_zoom) return mosaic;
  const Int2 count = glm::round(Vec2(mosaic.size - 1) / (Vec2(tiles.begin()->second->size) - 0.5));
  mosaic.notices.push_back(fmt::format(
      "the tiles have no coordinates: guessed that they lie {} across and {} down, from their names{} (if "
      "that is "
      "wrong, use --flip, or name them as land_x0_y1, with y southward)",
      count.x, count.y, do_edges_meet ? " and some of their edges" : " alone, since no edges show it"));
  return mosaic;
}

}  // namespace vantage
