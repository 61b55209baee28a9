// What a table's headings say about its columns.
#pragma once

#include "elevation/gis/georeference.h"
#include "elevation/tables/table.h"

namespace vantage {

/// In order of trust.
enum class AxisNames { kPlain, kDegrees, kInitials, kRowAndColumn };

struct AxisColumns {
  std::size_t x = 0;
  std::size_t y = 1;
  std::optional<AxisNames> named_as;
};

/// Whether a heading names the axis: 0 is east, and 1 is north.
bool names_axis(const std::string& heading, AxisNames names, int axis);

/// For each column, with any unit from the row below. All are empty if the table has no headings.
std::vector<std::string> column_names(const Table& table);

/// The pairs of columns that are named as coordinates, the likeliest first.
std::vector<AxisColumns> named_axes(const std::vector<std::string>& names);

/// In metres, from a heading such as "Height (ft)" or "z_cm".
std::optional<double> unit_in_heading(const std::string& heading);
/// The same, with the way that it points.
Vertical vertical_in_heading(const std::string& heading);

}  // namespace vantage
