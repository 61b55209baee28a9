#include "elevation/tiles/numbered_tiles.h"

#include <map>

#include "base/text.h"
#include "elevation/gis/gdal_xml.h"

namespace vantage {
namespace {

struct NumberedName {
  std::string pattern;  ///< With # for each number.
  std::vector<int> numbers;
  std::string labels;  ///< The letter before each.
};

NumberedName numbered_name_of(const Layer& layer) {
  const std::string name = lower_case(to_utf8(std::filesystem::absolute(layer.file).lexically_normal()));
  NumberedName parts;
  for (std::size_t at = 0, end = 0; at < name.size(); at = std::max(end, at + 1)) {
    end = std::min(name.find_first_not_of("0123456789", at), name.size());
    if (end > at) {
      parts.labels += parts.pattern.empty() ? ' ' : parts.pattern.back();
      parts.numbers.push_back(std::stoi(name.substr(at, std::min<std::size_t>(end - at, 9))));
    }
    parts.pattern += end > at ? '#' : name[at];
  }
  return parts;
}

/// A tile's two numbers, in the order in which its name has them.
using TileIndex = std::pair<int, int>;
using NumberedTiles = std::map<TileIndex, const Layer*>;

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

/// Which way the map goes as one of the two numbers rises.
struct Direction {
  int axis = 0;  ///< 0 is east and 1 south.
  int sign = 1;
  Seam seam;
};

/// `likely` stands unless a seam says otherwise.
Direction direction_of(const NumberedTiles& tiles, TileIndex step, Direction likely, const Reading& reading) {
  constexpr double kContinuous = 3;
  int tries = 0;
  for (const auto& [index, tile] : tiles) {
    const auto next = tiles.find({index.first + step.first, index.second + step.second});
    if (next == tiles.end()) continue;
    Raster one = tile->read(reading), other = next->second->read(reading);
    if (one.size() != other.size()) break;
    likely.seam = seam_between(one.floats(), other.floats(), likely.axis);
    for (int axis = 0; axis < 2; ++axis) {
      for (const Direction& way : {Direction{axis, 1, seam_between(one.floats(), other.floats(), axis)},
                                   Direction{axis, -1, seam_between(other.floats(), one.floats(), axis)}}) {
        if (way.seam.jump < std::min(kContinuous, likely.seam.jump / 2)) likely = way;
      }
    }
    if (likely.seam.jump < kContinuous) return likely;
    if (++tries == 4) break;
  }
  likely.seam.jump = kInfinity;
  return likely;
}

/// The web's tiles at one zoom cut the square of Web Mercator into 2^zoom each way, from the north-west.
Georeference place_on_web_map(int zoom, const Vec2& tile, Int2 tile_size) {
  constexpr double kEquator = 2 * kPi * 6378137;
  const double side = kEquator / std::exp2(zoom);
  return {Vec2(-kEquator / 2, kEquator / 2) + side * Vec2(tile.x, -tile.y),
          {side / tile_size.x, 0},
          {0, -side / tile_size.y},
          crs_described_by("EPSG:3857")};
}

/// Empty unless the name ends in a zoom, a column and a row.
std::optional<int> web_zoom_of(const NumberedName& name, const Layer& tile) {
  const std::size_t count = name.numbers.size();
  if (count < 3 || !tile.is_coloured || (tile.size != Int2(256) && tile.size != Int2(512)))
    return std::nullopt;
  const int zoom = name.numbers[count - 3];
  const bool fits = zoom <= 24 && std::max(name.numbers[count - 2], name.numbers[count - 1]) < 1 << zoom;
  return fits ? std::optional(zoom) : std::nullopt;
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

std::optional<Mosaic> mosaic_by_names(const std::vector<Layer>& layers, const Reading& reading) {
  // Of a web map's levels, the most detailed.
  const Layer& first = *std::ranges::max_element(
      layers, {}, [](const Layer& layer) { return web_zoom_of(numbered_name_of(layer), layer); });
  const NumberedName model = numbered_name_of(first);
  if (model.numbers.empty()) return std::nullopt;
  const std::size_t x = model.labels.rfind('x'), y = model.labels.rfind('y'), last = model.numbers.size() - 1;
  const bool is_labelled = x != std::string::npos && y != std::string::npos;
  // Without labels, they are the last two before the ending, which may itself be such as ".r16".
  const std::size_t end = last > 0 && model.pattern.ends_with(".r#") ? last - 1 : last;
  const std::pair<std::size_t, std::size_t> places =
      is_labelled ? std::pair(x, y) : std::pair(end - (end > 0 ? 1 : 0), end);

  NumberedTiles tiles;
  for (const Layer& layer : layers) {
    NumberedName name = numbered_name_of(layer);
    if (name.pattern != model.pattern || layer.size != first.size) continue;
    const TileIndex index{places.first == places.second ? 0 : name.numbers[places.first],
                          name.numbers[places.second]};
    for (const std::size_t place : {places.first, places.second}) name.numbers[place] = model.numbers[place];
    if (name.numbers == model.numbers) tiles.emplace(index, &layer);
  }
  if (tiles.size() < 2) return std::nullopt;

  const std::optional<int> zoom = web_zoom_of(model, first);
  std::array ways{direction_of(tiles, {1, 0}, {0}, reading), direction_of(tiles, {0, 1}, {1}, reading)};
  const auto fits = [&](int which) {
    const auto number = [=](const auto& tile) { return which == 0 ? tile.first.first : tile.first.second; };
    const auto [least, most] = std::ranges::minmax_element(tiles, {}, number);
    const int span = number(*most) - number(*least);
    if (span == 0) ways[which] = {1 - ways[1 - which].axis};
    return span <= 4 * std::ssize(tiles) &&
           (span == 0 || is_labelled || zoom || ways[which].seam.jump < kInfinity);
  };
  if (!fits(0) || !fits(1) || ways[0].axis == ways[1].axis) return std::nullopt;
  return laid_out(tiles, ways, zoom);
}

}  // namespace vantage
