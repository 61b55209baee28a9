// CSV and other text that holds a matrix of heights, or a list of points.
#pragma once

#include "elevation/layer.h"

namespace vantage {

/// By a file's first bytes: it is text, and not one of the text formats that GDAL reads.
bool could_be_table(std::string_view start);

/// Empty if it holds no table of numbers.
std::optional<Raster> read_table(std::string_view bytes, const Reading& reading);

}  // namespace vantage
