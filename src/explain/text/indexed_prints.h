// Prints that have other numbers among a matrix's own: a debugger's, and a data frame's.
#pragma once

#include "explain/text/grids.h"

namespace vantage {

/// Sixteen of a text's numbers, in the order in which they are written.
struct IndexedPrint {
  NumberRun entries;
  NumberOrder order = NumberOrder::kRows;
  std::size_t first = 0, last = 0;  ///< Of all that belong to the print.
};

std::vector<IndexedPrint> find_indexed_prints(std::string_view text, std::span<const WrittenNumber> numbers);

}  // namespace vantage
