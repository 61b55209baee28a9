#pragma once

#include "elevation/gis/georeference.h"

namespace vantage {

/// Reads ArcInfo's older kind of .prj file, which has lines such as "Projection UTM" and "Zunits FEET". Empty
/// if it is not that.
std::optional<Crs> parse_arcinfo_prj(const std::string& text);

}  // namespace vantage
