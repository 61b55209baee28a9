#include "elevation/tables/coordinates.h"

#include <algorithm>

#include "base/interval.h"

namespace vantage {
namespace {

bool could_be_utm(double easting, double northing) {
  return Interval{1.6e5, 8.4e5}.contains(easting) && Interval{1e6, 1e7}.contains(northing);
}

}  // namespace

bool unwrap_longitudes(std::vector<double>& values) {
  std::vector<double> sorted;
  for (const double value : values) {
    if (!is_number(value)) continue;
    if (!Interval{-180, 360}.contains(value)) return false;
    if (sorted.empty() || value != sorted.back()) sorted.push_back(value);
  }
  std::ranges::sort(sorted);
  const auto is_wide = [](double west, double east) { return east - west > 180; };
  const auto jump = std::ranges::adjacent_find(sorted, is_wide);
  if (jump == sorted.end()) return false;
  // The two ends must meet as closely as any other neighbours do.
  double step = 0;
  for (auto each = sorted.begin(); each + 1 != sorted.end(); ++each)
    step = each == jump ? step : std::max(step, each[1] - each[0]);
  if (!Interval{0, 1.5 * step}.contains(sorted.front() + 360 - sorted.back())) return false;
  const double shift = sorted.front() < 0 ? 0 : -360;
  for (double& value : values) value += (value <= *jump ? 360 : 0) + shift;
  return true;
}

bool unwrap_longitudes(Table& table, std::size_t column) {
  if (!(std::abs(table.at(column, 0)) <= 360)) return false;
  std::vector<double> values(table.rows());
  for (std::size_t row = 0; row < values.size(); ++row) values[row] = table.at(column, row);
  if (!unwrap_longitudes(values)) return false;
  for (std::size_t row = 0; row < values.size(); ++row) table.cells[row * table.width + column] = values[row];
  return true;
}

AxisOrder order_of_axes(const Table& table, std::size_t first, std::size_t second) {
  const double one = table.at(first, 0), other = table.at(second, 0);
  if (could_be_utm(one, other)) return AxisOrder::kEastingFirst;
  const bool names_points = first == 1 && second == 2;
  const bool describes_points = names_points && table.width > 4 && table.at(4, 0) == kTextCell;
  // Programs write a grid row by row, so that x changes from each point to the next.
  const bool second_changes_first = table.at(first, 1) == one && table.at(second, 1) != other;
  const bool looks_swapped = could_be_utm(other, one);  // But so do some grids in feet.
  const bool first_changes_first = table.at(first, 1) != one && table.at(second, 1) == other;
  if ((describes_points && !first_changes_first) || (looks_swapped && (names_points || second_changes_first)))
    return AxisOrder::kNorthingFirst;
  return looks_swapped || names_points || (second_changes_first && std::min(one, other) > 1e5)
             ? AxisOrder::kUnclear
             : AxisOrder::kEastingFirst;
}

}  // namespace vantage
