#pragma once

#include "elevation/gis/georeference.h"

namespace vantage {

/// Reads a coordinate system in the "well-known text" of .prj files, such as GEOGCS["WGS 84",DATUM[...],...].
/// It may be of version 1 or 2. Empty if it is not that, or is a local grid in metres.
std::optional<Crs> parse_wkt(std::string_view text);
bool is_local_wkt(std::string_view text);

}  // namespace vantage
