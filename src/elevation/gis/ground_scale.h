// From where a GIS file says its samples are, to metres on the ground.
#pragma once

#include "elevation/gis/georeference.h"

namespace vantage {

/// Turns the raster north up, and gives it its cell size, its places and its unit of height.
/// Requires float samples that are lengths.
void apply_georeference(Georeference where, const MapSource& source, Raster& raster);

}  // namespace vantage
