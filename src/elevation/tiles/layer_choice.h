// Which of several grids hold the heights.
#pragma once

#include "elevation/layer.h"

namespace vantage {

struct LayerChoice {
  std::vector<Layer> tiles;          ///< Parts of one map, with the likeliest first.
  std::vector<std::string> notices;  ///< What was left out, and why.
};

/// Judges by name, unit and content. Requires a layer.
LayerChoice choose_layers(std::vector<Layer> layers, const Reading& reading);

}  // namespace vantage
