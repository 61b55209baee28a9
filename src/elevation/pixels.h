// From the pixels of a picture to heights.
#pragma once

#include "elevation/raster.h"

namespace vantage {

/// A picture's pixels, row by row from the top: one or two channels for grey, or three or four for colour.
template <class T>
struct Pixels {
  const T* values = nullptr;
  Int2 size;
  int channels = 1;
  int largest_value = 255;
  Grid<std::uint8_t> opacity;  ///< 0 is transparent and 255 solid. Empty if the file has none.

  [[nodiscard]] glm::ivec3 colour(int col, int row) const {
    const T* pixel = values + (static_cast<std::size_t>(row) * size.x + col) * channels;
    return channels < 3 ? glm::ivec3(pixel[0]) : glm::ivec3(pixel[0], pixel[1], pixel[2]);
  }
};

/// Whether it only says where there is data. One that fades holds something else, such as where grass grows.
bool is_mask(const Grid<std::uint8_t>& opacity);
/// Makes a void of each transparent sample.
void apply_mask(const Grid<std::uint8_t>& opacity, Grid<float>& samples);

/// Heights from a picture: its grey, the metres that a web tile encodes, or else its brightness.
template <class T>
Raster raster_of_pixels(const Pixels<T>& pixels, std::string format, Encoding encoding);

}  // namespace vantage
