// Which of several grids hold the heights, and which of those are tiles of one map.
#pragma once

#include "elevation/tiles/mosaic.h"

namespace vantage {

struct LayerChoice {
  Layer first;                       ///< The one that is most like heights.
  std::optional<Mosaic> mosaic;      ///< If others join it.
  std::vector<std::string> notices;  ///< What was left out, and why.
  std::vector<std::string>
      names;  ///< Of the layers that could be asked for by name: all but the joined tiles.
};

/// Judges by name, unit and content. Requires a layer. Throws FileError if files that the user named look
/// like tiles, but cannot be joined.
LayerChoice choose_layers(std::vector<Layer> layers, const Reading& reading);

}  // namespace vantage
