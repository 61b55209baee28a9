// Lays a picture over a map.
#pragma once

#include "elevation/textures/picture.h"

namespace vantage {

/// Colours that span the map's cells from edge to edge, at most `largest_side` across. If both have
/// coordinates, the picture is placed by them, and the rest is transparent. Otherwise it is stretched.
Grid<Rgba> draped(PlacedPicture picture, const std::optional<Georeference>& map_where, Int2 map_size,
                  int largest_side, std::vector<std::string>& notices);

}  // namespace vantage
