#pragma once

#include <cstdint>

#include "base/grid.h"

namespace vantage {

using Rgb = glm::vec<3, std::uint8_t>;
using Rgba = glm::vec<4, std::uint8_t>;
/// sRGB, top row first.
using Picture = Grid<Rgb>;

}  // namespace vantage
