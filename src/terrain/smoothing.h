#pragma once

#include "terrain/grid.h"

namespace vantage {

/// Takes the terraces out of samples that were rounded to `step`, moving none by more than half of it.
Grid<float> smooth_steps(const Grid<float>& samples, float step);

}  // namespace vantage
