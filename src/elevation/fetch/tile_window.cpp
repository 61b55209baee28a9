#include "elevation/fetch/tile_window.h"

#include "elevation/routes/track.h"
#include "elevation/tiles/numbered_tiles.h"
#include "scene/settings.h"

namespace vantage {
namespace {

constexpr int kFinestZoom = 15;
constexpr double kFurthestLatitude = 85;

/// From the square's north-west corner, 0..1 each way.
Vec2 on_web_map(const Vec2& place) {
  return {place.x / 360 + 0.5, 0.5 - std::asinh(std::tan(glm::radians(place.y))) / (2 * kPi)};
}

}  // namespace

std::vector<Int2> TileWindow::tiles() const {
  const Int2 low = glm::floor(Vec2(first) / double{kTilePixels}),
             high = glm::floor(Vec2(first + size - 1) / double{kTilePixels});
  std::vector<Int2> all;
  for (int row = low.y; row <= high.y; ++row) {
    for (int col = low.x; col <= high.x; ++col) all.emplace_back(col, row);
  }
  return all;
}

Int2 TileWindow::numbered(Int2 tile) const { return {tile.x & ((1 << zoom) - 1), tile.y}; }

Georeference TileWindow::where() const {
  return place_on_web_map(zoom, Vec2(first) / double{kTilePixels}, Int2(kTilePixels));
}

TileWindow window_round(const LatLon& centre, double radius) {
  if (std::abs(centre.latitude) > kFurthestLatitude)
    throw InvalidSetting("place", "must be within 85 degrees of the equator, since the tiles end there");
  const Vec2 degrees = radius / metres_per_degree(centre.latitude);
  const Vec2 reach = degrees / Vec2(360, 360 * std::cos(glm::radians(centre.latitude)));  // Of the square.
  TileWindow window{centre, kFinestZoom};
  while (window.zoom > 0 && 2 * std::max(reach.x, reach.y) * (1 << window.zoom) > kMostTilesAcross - 1.02)
    --window.zoom;
  const double side = kTilePixels << window.zoom;
  const Vec2 middle = side * on_web_map({signed_angle(centre.longitude), centre.latitude});
  // The side may be odd or even, so the middle is within a quarter of a pixel.
  const Vec2 first = glm::floor(middle - side * reach - 0.5), end = glm::round(2.0 * middle - first);
  window.first = {first.x, std::max(first.y, 0.0)};
  window.size = Int2(end.x, std::min(end.y, side)) - window.first;
  return window;
}

TileWindow window_for(const MapSource& source) {
  if (source.place) return window_round(*source.place, source.radius.value_or(ranges::kUsualRadius));
  const Track track = cleaned(open_track(source.route));
  if (track.segments.empty())
    throw FileError(source.route, "holds no line, once its wild points are left out");
  Vec2 low(kInfinity), high(-kInfinity);
  double longitude = track.segments.front().front().x;
  for (const Track::Segment& places : track.segments) {
    for (const Vec2& place : places) {
      longitude += signed_angle(place.x - longitude);  // It runs on across the date line.
      low = glm::min(low, Vec2(longitude, place.y));
      high = glm::max(high, Vec2(longitude, place.y));
    }
  }
  const Vec2 middle = (low + high) / 2.0, half = (high - low) / 2.0 * metres_per_degree(middle.y);
  if (std::abs(middle.y) > kFurthestLatitude)
    throw FileError(source.route, "lies beyond 85 degrees of latitude, where the tiles end");
  // There must be land behind the route too, from wherever it is seen.
  const double radius = ranges::kRadius.valid.clamp(2.5 * std::max(half.x, half.y) + 7000);
  return window_round({middle.y, signed_angle(middle.x)}, source.radius.value_or(radius));
}

}  // namespace vantage
