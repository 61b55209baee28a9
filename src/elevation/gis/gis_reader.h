// GeoTIFF, SRTM and the other GIS formats.
#pragma once

#include "elevation/gis/gis_file.h"
#include "elevation/layer.h"
#include "elevation/textures/picture.h"

namespace vantage {

/// One, or one for each variable. None if the format is not known.
std::vector<Layer> gis_layers(const std::filesystem::path& path);
/// From a file that is open already.
Raster read_gis(GisFile& file, const MapSource& source, int largest_side, Progress& progress);
/// A picture, such as a GeoTIFF, shrunk to at most `largest_side`. Empty if the format is not known.
std::optional<PlacedPicture> read_gis_picture(const std::filesystem::path& path, int largest_side);

}  // namespace vantage
