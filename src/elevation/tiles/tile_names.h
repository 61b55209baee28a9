// The numbers in tiles' names.
#pragma once

#include <map>

#include "elevation/layer.h"

namespace vantage {

/// A tile's two numbers, in the order in which its name has them, or x and then y if it says which is which.
using TileIndex = std::pair<int, int>;
using NumberedTiles = std::map<TileIndex, const Layer*>;

struct TileNames {
  NumberedTiles tiles;
  /// The names follow a convention, by which the first number rises eastward and the second southward.
  bool is_conventional = false;
  std::optional<int> web_zoom;
};

/// Of the layers that are named as the first is, and have its size. Of a web map's levels, the most detailed.
TileNames read_tile_names(const std::vector<Layer>& layers);

}  // namespace vantage
