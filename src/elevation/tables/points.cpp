#include "elevation/tables/points.h"

#include <fmt/format.h>

#include <map>

#include "base/tab_memory.h"
#include "base/text.h"
#include "elevation/foreign_formats.h"
#include "elevation/tables/column_names.h"
#include "elevation/tables/coordinates.h"
#include "elevation/tables/lattice.h"
#include "elevation/tables/matrix.h"
#include "elevation/tiles/likeness.h"

namespace vantage {
namespace {

constexpr std::size_t kMostPointColumns = 16;  // Unless its headings say so, a wider table is a matrix.
constexpr std::uint32_t kNoPoint = ~0U;

struct PointGrid {
  AxisColumns axes;
  Lattice x, y;
  Grid<std::uint32_t> rows;  ///< The table's row for each sample. Row 0 has the least y.
  std::size_t filled = 0;

  /// The true pair of columns gives most points a place to themselves, and leaves the fewest gaps. A pair
  /// that only counts rows and columns comes after one that measures.
  [[nodiscard]] auto rank() const { return std::tuple(filled, -std::ssize(rows.cells()), x.step != 1); }
};

class LatticeFinder {
 public:
  explicit LatticeFinder(const Table& table) : table_(table) {}

  std::optional<PointGrid> on(const AxisColumns& axes) {
    for (const Lattice& x : lattices_of(axes.x)) {
      for (const Lattice& y : lattices_of(axes.y)) {
        const double places = static_cast<double>(x.count) * y.count;
        if (places > std::min(200 * static_cast<double>(table_.rows()), 1e9)) continue;
        check_fits_in_tab(places * sizeof(float));
        if (std::optional<PointGrid> grid = on({axes, x, y})) return grid;
      }
    }
    return std::nullopt;
  }

  /// By their numbers alone.
  std::optional<PointGrid> on_any_columns() {
    const std::vector<std::size_t>& columns = table_.number_columns;
    std::optional<PointGrid> best;
    for (std::size_t second = 1; second < columns.size(); ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        std::optional<PointGrid> grid = on({columns[first], columns[second]});
        if (grid && grid->filled >= table_.rows() * 9 / 20 && (!best || grid->rank() > best->rank()))
          best = std::move(grid);
        if (best && columns.size() == 3 && best->filled == table_.rows()) return best;
      }
    }
    return best;
  }

 private:
  const std::vector<Lattice>& lattices_of(std::size_t column) {
    if (lattices_.contains(column)) return lattices_[column];
    std::vector<double> values;
    for (std::size_t row = 0; row < table_.rows(); ++row) {
      const double value = table_.at(column, row);
      if (is_number(value) && (values.empty() || value != values.back())) values.push_back(value);
    }
    return lattices_[column] = lattices_through(std::move(values), table_.rows() / 2);
  }

  [[nodiscard]] std::optional<PointGrid> on(PointGrid grid) const {
    const auto place_in = [&](std::size_t row) {
      return Vec2(table_.at(grid.axes.x, row), table_.at(grid.axes.y, row));
    };
    grid.rows = Grid<std::uint32_t>({grid.x.count, grid.y.count}, kNoPoint);
    std::size_t crowded = 0;
    for (std::uint32_t row = 0; row < table_.rows(); ++row) {
      const Vec2 place = place_in(row);
      if (!is_number(place.x + place.y)) continue;
      std::uint32_t& taken = grid.rows(grid.x.line_of(place.x), grid.y.line_of(place.y));
      crowded += taken != kNoPoint && place_in(taken) != place ? 1 : 0;
      if (taken == kNoPoint) ++grid.filled, taken = row;
    }
    // Scattered points are on a grid too, as fine as their last digit. But there they have no neighbours.
    const std::vector<std::uint32_t>& cells = grid.rows.cells();
    std::size_t neighbours = 0;
    for (std::size_t each = 1; each < cells.size(); ++each)
      neighbours += cells[each] != kNoPoint && cells[each - 1] != kNoPoint ? 1 : 0;
    const bool is_grid = grid.filled >= 4 && 4 * crowded < grid.filled && 10 * neighbours >= 3 * grid.filled;
    return is_grid ? std::optional(std::move(grid)) : std::nullopt;
  }

  const Table& table_;
  std::map<std::size_t, std::vector<Lattice>> lattices_;
};

/// Lowest for one that numbers the points, or that does not change along rows or along columns.
int likeness_to_heights(const Table& table, const PointGrid& grid, std::size_t column) {
  bool counts = true;
  for (std::size_t row = 1; counts && row < table.rows(); ++row)
    counts = table.at(column, row) == table.at(column, row - 1) + 1;
  Int2 changes(0);
  Interval range{kInfinity, -kInfinity};
  for (int row = 0; row < grid.rows.height(); ++row) {
    for (int col = 0; col < grid.rows.width(); ++col) {
      if (grid.rows(col, row) == kNoPoint) continue;
      const double value = table.at(column, grid.rows(col, row));
      const auto differs = [&](std::uint32_t other) {
        return other != kNoPoint && table.at(column, other) != value ? 1 : 0;
      };
      changes |= Int2(differs(grid.rows.clamped(col + 1, row)), differs(grid.rows.clamped(col, row + 1)));
      range = {std::min(range.low, value), std::max(range.high, value)};
    }
  }
  counts |= range.span() + 1 == static_cast<double>(table.rows()) && (range.low == 0 || range.low == 1);
  return counts ? 0 : changes.x * changes.y;
}

std::size_t height_column(const Table& table, const PointGrid& grid, const std::vector<std::string>& names,
                          const std::string& wanted, MapFacts& facts) {
  std::vector<std::size_t> columns;
  std::vector<std::string> titles;
  for (const std::size_t column : table.number_columns) {
    if (column == grid.axes.x || column == grid.axes.y) continue;
    columns.push_back(column);
    titles.push_back(names[column].empty() ? std::to_string(column + 1) : names[column]);
  }
  if (!wanted.empty()) return columns[layer_named(wanted, titles)];
  if (columns.size() == 1) return columns.front();
  std::vector<std::tuple<int, int, bool>> ranks;
  for (const std::size_t column : columns) {
    std::string name = names[column];
    std::ranges::replace(name, '/', ' ');
    ranks.emplace_back(hint_in_name(name), likeness_to_heights(table, grid, column),
                       column > std::max(grid.axes.x, grid.axes.y));
  }
  const auto best = std::ranges::max_element(ranks) - ranks.begin();
  const std::string chosen = titles[best];
  facts.layers = titles;
  titles.erase(titles.begin() + best);
  facts.notices.push_back(fmt::format(
      "heights are read from column {}, and not from {} (choose with --layer)", chosen, listed(titles)));
  return columns[best];
}

Georeference place_of_points(const PointGrid& grid, const std::vector<std::string>& names) {
  const Vec2 step(grid.x.step, grid.axes.named_as == AxisNames::kRowAndColumn ? -grid.y.step : grid.y.step);
  Georeference where{
      Vec2(grid.x.first, std::copysign(1.0, step.y) * grid.y.first) - step / 2.0, {step.x, 0}, {0, step.y}};
  if (grid.axes.named_as == AxisNames::kDegrees) {
    where.crs = Crs{.is_geographic = true};
  } else if (const std::optional<double> unit = unit_in_heading(names[grid.axes.x])) {
    where.crs = Crs{.unit = *unit};
  }
  return where;
}

/// Only the second column can be longitude.
bool has_latitude_first(const PointGrid& grid) {
  return !grid.axes.named_as && std::max(grid.x.step, grid.y.step) < 0.02 && std::abs(grid.x.first) <= 90 &&
         Interval{90, 360}.contains(std::abs(grid.y.first));
}

std::size_t count_contradictions(const Table& table, const PointGrid& grid, std::size_t heights) {
  std::size_t count = 0;
  for (std::size_t row = 0; grid.filled < table.rows() && row < table.rows(); ++row) {
    const Vec2 place(table.at(grid.axes.x, row), table.at(grid.axes.y, row));
    if (!is_number(place.x + place.y)) continue;
    count += table.at(heights, grid.rows(grid.x.line_of(place.x), grid.y.line_of(place.y))) !=
                     table.at(heights, row)
                 ? 1
                 : 0;
  }
  return count;
}

Raster raster_of(const Table& table, const PointGrid& grid, const std::vector<std::string>& names,
                 const Reading& reading) {
  Raster raster{.facts = {.format = "XYZ"}, .are_lengths = true};
  std::vector<std::string>& notices = raster.facts.notices;
  const std::size_t heights = height_column(table, grid, names, reading.source.layer, raster.facts);
  table.check({grid.axes.x, grid.axes.y, heights});
  // A decimal comma in a table that is separated by commas shifts the rest of its row.
  if (table.dialect.separator != ' ') table.check({table.width});
  if (const std::size_t count = count_contradictions(table, grid, heights))
    notices.push_back(
        fmt::format("{} points repeat a place with another height: the first of each is kept", count));
  const Int2 stride = reduction_for(grid.rows.size(), reading.largest_side, notices);
  raster.samples = make_grid<float>(grid.rows.size() / stride, [&](int col, int row) {
    const std::uint32_t point = grid.rows(col * stride.x + stride.x / 2, row * stride.y + stride.y / 2);
    return point != kNoPoint && is_number(table.at(heights, point)) ? to_float(table.at(heights, point))
                                                                    : std::nanf("");
  });
  raster.declared = {.where = place_of_points(grid, names), .vertical = vertical_in_heading(names[heights])};
  raster.declared.where->thin(stride);
  return raster;
}

}  // namespace

std::optional<Raster> raster_of_points(Table& table, const Reading& reading) {
  const std::size_t columns = table.number_columns.size();
  const std::vector<std::string> names = column_names(table);
  std::vector<AxisColumns> named = named_axes(names);
  std::erase_if(named, [&](const AxisColumns& axes) {
    return !std::ranges::binary_search(table.number_columns, axes.x) ||
           !std::ranges::binary_search(table.number_columns, axes.y);
  });
  std::optional<std::size_t> wrapped;  // The column of longitudes, if they had to be unwrapped.
  for (std::size_t each = 0; each + 1 < columns && columns <= kMostPointColumns && !wrapped; ++each) {
    const std::size_t column = table.number_columns[each];
    if (named.empty() && table.rows() > 3 * columns && unwrap_longitudes(table, column)) wrapped = column;
  }
  for (const AxisColumns& axes : named) {
    if (axes.named_as != AxisNames::kRowAndColumn && unwrap_longitudes(table, axes.x)) wrapped = axes.x;
  }
  LatticeFinder finder(table);
  std::optional<PointGrid> grid;
  for (std::size_t each = 0; columns >= 3 && !grid && each < named.size(); ++each)
    grid = finder.on(named[each]);
  const bool is_said =
      columns <= kMostPointColumns && !named.empty() && named.front().named_as < AxisNames::kInitials;
  if (!grid && !is_said && columns >= 3 && columns <= kMostPointColumns && !looks_like_ground(table))
    grid = finder.on_any_columns();
  if (grid && (has_latitude_first(*grid) || wrapped == grid->axes.y))
    grid = finder.on({grid->axes.y, grid->axes.x, AxisNames::kDegrees});
  if (grid && wrapped == grid->axes.x) grid->axes.named_as = AxisNames::kDegrees;
  const AxisOrder order = grid && !grid->axes.named_as ? order_of_axes(table, grid->axes.x, grid->axes.y)
                                                       : AxisOrder::kEastingFirst;
  if (grid && order == AxisOrder::kNorthingFirst) grid = finder.on({grid->axes.y, grid->axes.x});
  if (grid) {
    Raster raster = raster_of(table, *grid, names, reading);
    if (order != AxisOrder::kEastingFirst) {
      raster.facts.notices.push_back(
          fmt::format("no headings name its coordinates: guessed that column {} is the easting and {} the "
                      "northing (to say "
                      "which, add a first line that calls them x and y)",
                      grid->axes.x + 1, grid->axes.y + 1));
    }
    return raster;
  }

  if (!is_said && (columns > kMostPointColumns || table.rows() <= 3 * columns || looks_like_ground(table)))
    return std::nullopt;
  table.check(table.number_columns);
  if (columns == 2) throw NotAMap("has only two columns of numbers, and points need x, y and a height");
  throw NotAMap(
      fmt::format("holds {} points that lie on no grid; make a grid of them first, with gdal_grid or QGIS",
                  table.rows()));
}

}  // namespace vantage
