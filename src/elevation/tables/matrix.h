// A table that is itself the map. Its first row and column may be labels: numbers that count, or coordinates.
#pragma once

#include "elevation/layer.h"
#include "elevation/tables/table.h"

namespace vantage {

/// Whether its numbers change little from each to the next, across as well as down.
bool looks_like_ground(const Table& table);

Raster raster_of_matrix(const Table& table, const Reading& reading);

}  // namespace vantage
