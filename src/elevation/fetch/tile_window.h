// Which of the web's tiles cover a place. At a zoom, they cut the square of Web Mercator into 2^zoom each
// way, from the north-west.
#pragma once

#include "elevation/gis/georeference.h"
#include "scene/scene.h"

namespace vantage {

inline constexpr int kTilePixels = 256;
inline constexpr int kMostTilesAcross = 8;

/// A rectangle of one zoom's pixels. Its columns run on past the date line, either way.
struct TileWindow {
  LatLon centre;
  int zoom = 0;
  Int2 first{0};
  Int2 size{0};

  /// The column and the row of each tile that it meets.
  [[nodiscard]] std::vector<Int2> tiles() const;
  /// The same tile as a server numbers it.
  [[nodiscard]] Int2 numbered(Int2 tile) const;
  [[nodiscard]] Georeference where() const;
};

/// At the finest zoom at which it needs at most kMostTilesAcross tiles each way. Throws InvalidSetting near a
/// pole.
TileWindow window_round(const LatLon& centre, double radius);
/// Round the source's place, or else round its route, which it then reads.
TileWindow window_for(const MapSource& source);

}  // namespace vantage
