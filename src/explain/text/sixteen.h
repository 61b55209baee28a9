// From sixteen written numbers to a matrix.
#pragma once

#include <array>

#include "explain/text/matrix_text.h"
#include "explain/text/numbers.h"

namespace vantage {

using Sixteen = std::array<WrittenNumber, 16>;

/// What their layout says: see find_matrices.
NumberOrder order_of(const Sixteen& numbers);
/// With the error bound that their digits leave.
RoundedMatrix matrix_from(const Sixteen& numbers, NumberOrder order);

}  // namespace vantage
