// From where a GIS file says its samples are, to metres on the ground.
#pragma once

#include "elevation/raster.h"

namespace vantage {

/// In metres: the unit of the heights, or else of the vertical system, or else feet if x and y are in feet.
double likely_height_unit(const Declarations& declared);

/// Turns the raster north up, and gives it its cell size and its places.
/// Requires `declared.where`.
void apply_georeference(Raster& raster);

}  // namespace vantage
