// PGM and PPM, binary and text. stb_image swaps the bytes of 16-bit ones, and accepts them cut off.
#pragma once

#include "elevation/raster.h"

namespace vantage {

bool is_pgm(std::string_view start);
Raster read_pgm(std::string_view bytes, Encoding encoding, int largest_side);

}  // namespace vantage
