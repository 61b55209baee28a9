// Many tiles, read one at a time into one raster.
#pragma once

#include "elevation/layer.h"

namespace vantage {

/// Places are in the mosaic's cells, from the outer corner of its first.
struct PlacedTile {
  Layer layer;
  Vec2 corner{0};               ///< The outer corner of the tile's first cell.
  Vec2 step{1};                 ///< The size of its cells. Negative if it runs the other way.
  Vec2 shown_from{-kInfinity};  ///< It is cropped to the box between these two.
  Vec2 shown_to{kInfinity};
};

struct Mosaic {
  Int2 size{0};
  std::optional<Georeference> where;
  std::vector<PlacedTile> tiles;  ///< Where they overlap, the first that has a height counts.
  std::vector<std::string> notices;
};

/// What no tile covers is void, and a tile's collar of zeros gives way to any height.
/// Heights get the first tile's scale and unit, and pictures its encoding.
Raster join(const Mosaic& mosaic, const Reading& reading);

}  // namespace vantage
