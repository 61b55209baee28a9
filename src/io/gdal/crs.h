#pragma once

#include "io/georeference.h"
#include "library.h"

namespace vantage {

/// Empty for null, and for a local system that only says its unit is the metre.
std::optional<Crs> crs_of(OGRSpatialReferenceH system);

}  // namespace vantage
