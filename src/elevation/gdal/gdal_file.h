#pragma once

#include "elevation/gis/gis_file.h"

namespace vantage {

/// Null if GDAL does not know the format. Requires has_gdal().
std::unique_ptr<GisFile> open_with_gdal(const std::filesystem::path& file);
/// By one of GisHeader::variables. Null if that is no grid.
std::unique_ptr<GisFile> open_variable_with_gdal(const std::string& variable);

}  // namespace vantage
