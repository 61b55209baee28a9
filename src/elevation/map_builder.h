#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Finishes what a reader began: voids, flips, smoothing and units. Throws FormatError.
Map build_map(std::string name, Raster raster, const MapSource& source);

}  // namespace vantage
