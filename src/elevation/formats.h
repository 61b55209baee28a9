// Tells a file's format, and hands it to that reader.
#pragma once

#include "elevation/layer.h"

namespace vantage {

/// The grids in one file: one, or for a netCDF file or a GeoPackage maybe several. Only a variable has a name
/// yet. If the source names a layer, only that one is given. Throws FormatError, or NotAMap.
std::vector<Layer> layers_in(const std::filesystem::path& file, const Reading& reading);

/// By its name, or by the user's word: it has no header, so it may begin with any bytes at all.
bool is_raw(const std::filesystem::path& file, const MapSource& source);

}  // namespace vantage
