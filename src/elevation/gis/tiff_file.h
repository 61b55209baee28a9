// GeoTIFF and plain TIFF, read as GDAL reads them.
#pragma once

#include "elevation/gis/gis_file.h"
#include "elevation/gis/tiff.h"

namespace vantage {

/// Throws NeedsGdal for a kind that this build's libtiff cannot decode.
std::unique_ptr<GisFile> open_tiff(SourceFile file);

}  // namespace vantage
