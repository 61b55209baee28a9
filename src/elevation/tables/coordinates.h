// What the numbers in a table's columns of coordinates mean.
#pragma once

#include <vector>

#include "elevation/tables/table.h"

namespace vantage {

/// Longitudes jump by 360 at the date line, or at Greenwich if they run from 0 to 360. This makes those of a
/// grid run on across the jump. False, with no change, if they have none.
bool unwrap_longitudes(std::vector<double>& values);
/// The same for a table's column.
bool unwrap_longitudes(Table& table, std::size_t column);

/// Of two columns of coordinates with no headings.
enum class AxisOrder { kEastingFirst, kNorthingFirst, kUnclear };
/// Surveyors write "point, northing, easting, elevation, description", and nearly everyone else x before y.
AxisOrder order_of_axes(const Table& table, std::size_t first, std::size_t second);

}  // namespace vantage
