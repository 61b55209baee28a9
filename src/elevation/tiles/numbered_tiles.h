// Tiles that have no coordinates, but numbers in their names: "land_x0_y1.png" as terrain tools write them,
// or "12/2140/1450.png" as web maps do.
#pragma once

#include "elevation/tiles/mosaic.h"

namespace vantage {

/// Of the layers that are named as the first is. Their seams show which way the numbers run, and whether
/// neighbours share an edge. Empty if they do not fit together.
std::optional<Mosaic> mosaic_by_names(const std::vector<Layer>& layers, const Reading& reading);

/// The web's tiles at one zoom cut the square of Web Mercator into 2^zoom each way, from the north-west.
/// This places a grid whose corner is at `tile`, which may have a fraction.
Georeference place_on_web_map(int zoom, const Vec2& tile, Int2 tile_size);

}  // namespace vantage
