// GeoTIFF, SRTM and the other GIS formats. gdal/ implements this, or in a build without GDAL, no_gdal/.
#pragma once

#include "elevation/gis/georeference.h"
#include "terrain/parallel.h"

namespace vantage {

/// Empty if GDAL does not know the format.
std::optional<Raster> read_gis(const MapSource& source, int largest_side, Progress& progress);
/// The same for a picture, such as a GeoTIFF, shrunk to at most `largest_side`.
std::optional<Grid<Rgba>> read_gis_colours(const std::filesystem::path& file, int largest_side);
/// The coordinate system that a .prj file's text describes, if it can be understood.
std::optional<Crs> read_prj(const std::string& text);

}  // namespace vantage
