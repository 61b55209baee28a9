// A table with one point in each row: x, y and a height, in any order and among other columns.
#pragma once

#include "elevation/layer.h"
#include "elevation/tables/table.h"

namespace vantage {

/// Empty if the table is no list of points. Throws NotAMap if it is one, but they lie on no grid.
std::optional<Raster> raster_of_points(Table& table, const Reading& reading);

}  // namespace vantage
