// A tile of the Shuttle Radar Topography Mission: one degree square, in big-endian 16-bit metres with no
// header.
#pragma once

#include "elevation/gis/gis_file.h"
#include "elevation/gis/source_file.h"

namespace vantage {

/// By its ending, .hgt, and its length in bytes.
bool is_srtm(const std::filesystem::path& name, std::uint64_t bytes);
/// Requires is_srtm().
std::unique_ptr<GisFile> open_srtm(SourceFile file);

}  // namespace vantage
