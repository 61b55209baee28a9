#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Drapes the texture over the map, if one is named, and marks its large voids. Throws FileError.
void add_overlay(Map& map, const std::optional<Georeference>& where, const std::filesystem::path& texture,
                 int largest_side);

}  // namespace vantage
