#pragma once

#include "elevation/tiles/mosaic.h"
#include "elevation/tiles/vrt.h"

namespace vantage {

/// The mosaic that a VRT describes. Throws FormatError, also if one of its files is missing.
Layer vrt_layer(const std::filesystem::path& file, const Reading& reading);

/// Where a VRT puts one of its files.
PlacedTile placed_by_vrt(const Layer& layer, const VrtSource& source);

/// None if it is no VRT, or cannot be read.
FileList files_named_by_vrt(const std::filesystem::path& file);

}  // namespace vantage
