// NumPy's .npy: a line of Python that describes an array, and then its bytes. The line is never run.
#pragma once

#include "elevation/layer.h"

namespace vantage {

inline bool is_numpy(std::string_view start) { return start.starts_with("\x93NUMPY"); }

/// A matrix of heights, a picture, or a list of points with a row for each.
Raster read_numpy(std::string_view bytes, const Reading& reading);

}  // namespace vantage
