// The numbers of a text, in rows and columns, apart from its titles, headings and notes.
#pragma once

#include <optional>
#include <string>

#include "base/tables/cell.h"
#include "base/tables/dialect.h"

namespace vantage {

struct Table {
  std::size_t width = 0;      ///< As most of its rows have.
  std::vector<double> cells;  ///< Row by row. See cell.h for those that are no number.
  std::vector<std::size_t> number_columns;
  /// The rows above the numbers, nearest first. Each has one cell for each column.
  std::vector<std::vector<std::string>> headings;

  std::optional<std::string> footer;  ///< The label of a last row that is left out, though it has numbers.

  /// A cell that is wrong, if its column is used.
  struct Fault {
    std::size_t column = 0;  ///< Is `width` for a row that is too long.
    std::string words;
  };
  std::vector<Fault> faults;  ///< The first in each column.
  Dialect dialect;

  [[nodiscard]] std::size_t rows() const { return width == 0 ? 0 : cells.size() / width; }
  [[nodiscard]] double at(std::size_t column, std::size_t row) const { return cells[row * width + column]; }
  /// Throws FormatError for the first fault in any of them.
  void check(const std::vector<std::size_t>& columns) const;
};

/// From UTF-8. It has no rows if the text is not mostly a table of numbers.
Table parse_table(std::string_view text);

}  // namespace vantage
