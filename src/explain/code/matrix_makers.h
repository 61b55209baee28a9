// The calls that make a matrix from numbers.
#pragma once

#include "explain/code/library.h"

namespace vantage {

/// Empty if `name`, which has no namespace, is no such call. It is unknown if the numbers are too many or too
/// few.
std::optional<CodeValue> make_matrix(std::string_view name, const std::vector<double>& numbers,
                                     const Conventions& conventions);

}  // namespace vantage
