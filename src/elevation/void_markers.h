// The values that files use to mean "no height". Each becomes NaN.
#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Leaving voids out. Its span is negative if there is nothing else.
Interval range_of(const Grid<float>& samples, float left_out = std::nanf(""));

void mark_voids(Grid<float>& samples, std::optional<double> nodata);

/// Many files use a customary marker without saying so. It gives itself away by lying far from the rest.
void mark_undeclared_voids(Grid<float>& samples, std::vector<std::string>& notices);

}  // namespace vantage
