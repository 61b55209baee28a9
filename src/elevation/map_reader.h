#pragma once

#include <memory>

#include "stage/map.h"

namespace vantage {

/// Reads and indexes the map that a source names, of at most `largest_side` samples a side. Throws FileError.
std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress);

/// What else may be read when this is: its side files, or the tiles of a folder or a VRT. Some may not exist.
FileList files_read_with(const std::filesystem::path& file);

}  // namespace vantage
