#pragma once

#include "elevation/gdal/library.h"
#include "elevation/gis/georeference.h"

namespace vantage {

/// Empty for null, and for a local system that only says its unit is the metre.
std::optional<Crs> crs_of(Gdal::Handle system);

std::optional<Crs> read_prj_with_gdal(const std::string& text);
std::optional<Crs> crs_numbered_with_gdal(int epsg_code);

}  // namespace vantage
