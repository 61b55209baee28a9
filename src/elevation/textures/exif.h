// A camera stores a photograph as its sensor lay, and notes in the EXIF data which way is up.
#pragma once

#include <string_view>

#include "stage/map.h"

namespace vantage {

/// From 1 to 8, as EXIF numbers them; 1 is upright, and is given if the picture does not say. It takes a
/// JPEG, a PNG, a WebP or a TIFF.
int exif_orientation(std::string_view bytes);

Grid<Rgba> turned_upright(Grid<Rgba> colours, int orientation);

}  // namespace vantage
