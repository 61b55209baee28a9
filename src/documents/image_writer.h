// Pictures to the bytes of their files.
#pragma once

#include <cstdint>
#include <string>

#include "base/picture.h"

namespace vantage {

std::string encode_png(const Picture& picture);
/// A 16-bit grey PNG.
std::string encode_png(const Grid<std::uint16_t>& heights);
/// A float32 PFM. That format stores the bottom row first, as a depth buffer does, so rows keep their order.
std::string encode_pfm(const Grid<float>& depths);

}  // namespace vantage
