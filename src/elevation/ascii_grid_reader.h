// Esri ASCII grids. GDAL reads only the tidiest of them, and takes a word that is not a number for 0.
#pragma once

#include "elevation/raster.h"

namespace vantage {

bool is_ascii_grid(std::string_view start);

Raster read_ascii_grid(std::string_view bytes, int largest_side);

}  // namespace vantage
