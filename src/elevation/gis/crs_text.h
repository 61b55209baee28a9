// A coordinate system in any of the texts that describe one: "EPSG:2264+6360", WKT, or ArcInfo's lines.
#pragma once

#include "elevation/gis/georeference.h"

namespace vantage {

/// Empty if there is no text, or it says nothing of use. One that cannot be read has an `unknown` unit.
std::optional<Crs> crs_written_in(const std::string& text);
/// The same, but GDAL is asked about a projection that is not known here.
std::optional<Crs> crs_described_by(const std::string& text);

}  // namespace vantage
