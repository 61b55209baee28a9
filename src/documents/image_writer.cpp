#include "documents/image_writer.h"

#include <fmt/format.h>
#include <png.h>

#include <bit>
#include <stdexcept>

namespace vantage {
namespace {

std::string encode(Int2 size, png_uint_32 format, png_uint_32 flags, const void* pixels) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = size.x;
  image.height = size.y;
  image.format = format;
  image.flags = flags;
  png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string bytes(length, '\0');
  if (png_image_write_to_memory(&image, bytes.data(), &length, 0, pixels, 0, nullptr) == 0) {
    throw std::runtime_error(fmt::format("the PNG could not be encoded: {}", image.message));
  }
  bytes.resize(length);
  return bytes;
}

}  // namespace

std::string encode_png(const Picture& picture) {
  return encode(picture.size(), PNG_FORMAT_RGB, 0, picture.cells().data());
}

std::string encode_png(const Grid<Rgba>& picture) {
  return encode(picture.size(), PNG_FORMAT_RGBA, 0, picture.cells().data());
}

// The two differ by just as much as the backing shows through.
Grid<Rgba> matted(const Picture& on_black, const Picture& on_white) {
  return make_grid<Rgba>(on_black.size(), [&](int col, int row) {
    const Vec3 dark = on_black(col, row), pale = on_white(col, row);
    const double opacity = std::min(1 - (pale.y - dark.y) / 255, 1.0);
    return opacity > 0 ? Rgba(glm::min(Vec4(dark / opacity, 255 * opacity) + 0.5, 255.0))
                       : Rgba(255, 255, 255, 0);
  });
}

std::string encode_png(const Grid<std::uint16_t>& heights) {
  return encode(heights.size(), PNG_FORMAT_LINEAR_Y, PNG_IMAGE_FLAG_COLORSPACE_NOT_sRGB,
                heights.cells().data());
}

std::string encode_pfm(const Grid<float>& depths) {
  const char* byte_order = std::endian::native == std::endian::little ? "-1.0" : "1.0";
  std::string bytes = fmt::format("Pf\n{} {}\n{}\n", depths.width(), depths.height(), byte_order);
  bytes.append(reinterpret_cast<const char*>(depths.cells().data()), depths.cells().size() * sizeof(float));
  return bytes;
}

}  // namespace vantage
