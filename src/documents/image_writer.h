// Pictures to the bytes of their files.
#pragma once

#include <cstdint>
#include <string>

#include "base/picture.h"

namespace vantage {

std::string encode_png(const Picture& picture);
std::string encode_png(const Grid<Rgba>& picture);
/// The colour and the opacity that give these two pictures. Smith and Blinn, "Blue Screen Matting", SIGGRAPH
/// 1996.
Grid<Rgba> matted(const Picture& on_black, const Picture& on_white);
/// A 16-bit grey PNG.
std::string encode_png(const Grid<std::uint16_t>& heights);
/// A float32 PFM. That format stores the bottom row first, as a depth buffer does, so rows keep their order.
std::string encode_pfm(const Grid<float>& depths);

}  // namespace vantage
