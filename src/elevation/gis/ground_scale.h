// From where a GIS file says its samples are, to metres on the ground.
#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Turns the raster north up, and gives it its cell size, its places and its unit of height.
/// Requires `declared.where`.
void apply_georeference(const MapSource& source, Raster& raster);

}  // namespace vantage
