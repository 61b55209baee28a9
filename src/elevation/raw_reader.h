#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Reads samples with no header, as game engines and terrain tools write them. Whatever `source` does not
/// say of their size, type and byte order is inferred: ground is smooth only when it is read rightly.
Raster read_raw(std::string_view bytes, const MapSource& source, int largest_side);

}  // namespace vantage
