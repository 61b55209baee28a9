#pragma once

#include "elevation/gis/georeference.h"

namespace vantage {

/// Reads a coordinate system in the "well-known text" of .prj files, such as GEOGCS["WGS 84",DATUM[...],...].
/// Empty if it is not that.
std::optional<Crs> parse_wkt(std::string_view text);

}  // namespace vantage
