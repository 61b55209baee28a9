// One cell of a table, as people and spreadsheets write numbers.
#pragma once

#include <cmath>
#include <string_view>

#include "base/vectors.h"

namespace vantage {

/// A cell's value is its number, or one of these.
inline constexpr double kBlankCell = -kInfinity;  ///< Empty, or a word such as NaN or #N/A.
inline constexpr double kTextCell = kInfinity;

inline bool is_number(double cell) { return std::isfinite(cell); }

struct CellValue {
  double value = kBlankCell;
  char decimal_mark = 0;   ///< '.' or ',', if the number shows which it is written with.
  char doubtful_mark = 0;  ///< In "1,234", the mark may be either that or a separator of thousands.
};

/// A doubtful mark is taken as decimal, unless it is `thousands_mark`.
CellValue read_cell(std::string_view text, char thousands_mark = 0);

/// Without spaces, quotes and brackets at its ends.
std::string_view trimmed_cell(std::string_view text);

}  // namespace vantage
