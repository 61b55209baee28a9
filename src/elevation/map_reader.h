#pragma once

#include <memory>

#include "stage/map.h"

namespace vantage {

/// Reads and indexes the map that a source names, of at most `largest_side` samples a side. Throws FileError.
std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress);

}  // namespace vantage
