// PNG, JPEG, BMP and TGA, through stb_image; and WebP, through libwebp.
#pragma once

#include "base/image_format.h"
#include "elevation/raster.h"

namespace vantage {

/// stb_image counts bytes in an int.
inline constexpr std::uintmax_t kLargestImageFile = 2'000'000'000;

/// TGA has no signature. True if the header could be one's; `exactly` also asks that it explain the file's
/// size.
bool could_be_tga(std::string_view start, std::uintmax_t file_size, bool exactly);

struct ImageHeader {
  Int2 size;
  int channels = 1;
  bool is_16_bit = false;
  bool is_lossy = false;
};
ImageHeader read_image_header(std::string_view bytes, const char* format);

Raster read_image(std::string_view bytes, const char* format, Encoding encoding, int largest_side);
/// Shrunk by a whole factor, if need be, to at most `largest_side`.
Grid<Rgba> read_colour_image(std::string_view bytes, const char* format, int largest_side);

}  // namespace vantage
