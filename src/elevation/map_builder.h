#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Finishes what a reader began: voids, units, flips, smoothing and the texture, which gets at most
/// `largest_side`. Throws FormatError, and FileError for the texture.
Map build_map(std::string name, Raster raster, const MapSource& source, int largest_side);

}  // namespace vantage
