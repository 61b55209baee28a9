#include "elevation/numpy_reader.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>
#include <glm/gtc/packing.hpp>

#include "base/bytes.h"
#include "base/tab_memory.h"
#include "elevation/foreign_formats.h"
#include "elevation/pixels.h"
#include "elevation/tables/points.h"

namespace vantage {
namespace {

void check_numpy(bool is_sound) {
  if (!is_sound) throw FormatError("is a damaged or cut-off NumPy file; copy or save it again");
}

/// In such as "{'descr': '<f4', 'fortran_order': False, 'shape': (64, 96), }", what follows a key.
std::string_view after_key(std::string_view header, std::string_view key) {
  const std::size_t at = header.find_first_not_of("'\": ", header.find(':', header.find(key)));
  check_numpy(at != std::string_view::npos);
  return header.substr(at);
}

class NumpyArray {
 public:
  explicit NumpyArray(std::string_view bytes) {
    check_numpy(is_numpy(bytes) && bytes.size() > 12);
    const std::size_t start = bytes[6] == 1 ? 10 : 12;  // Later versions allow a longer header.
    const std::size_t length = little_endian(bytes.substr(8, start - 8));
    check_numpy(length <= bytes.size() - start);
    const std::string_view header = bytes.substr(start, length);
    data_ = bytes.substr(start + length);
    read_type(after_key(header, "descr"));
    is_by_columns_ = after_key(header, "fortran_order").starts_with("True");
    const std::string_view sizes = after_key(header, "shape");
    const std::string text(sizes.substr(0, sizes.find(')')));
    double count = 1;
    for (std::size_t at = text.find_first_of("0123456789"); at != std::string::npos;
         at = text.find_first_of("0123456789", text.find(',', at))) {
      const auto size =
          static_cast<int>(std::min(std::strtoull(text.c_str() + at, nullptr, 10), 2'000'000'000ULL));
      count *= size;
      if (size != 1) shape.push_back(size);
    }
    check_numpy(count * static_cast<double>(width_) <= static_cast<double>(data_.size()));
  }

  std::vector<int> shape;  ///< Without sizes of 1.

  [[nodiscard]] bool is_bytes() const { return kind_ == 'u' && width_ == 1; }

  [[nodiscard]] double at(int col, int row, int channel = 0) const {
    const std::size_t channels = shape.size() > 2 ? shape[2] : 1;
    const std::size_t index = is_by_columns_
                                  ? (static_cast<std::size_t>(channel) * shape[1] + col) * shape[0] + row
                                  : (static_cast<std::size_t>(row) * shape[1] + col) * channels + channel;
    std::uint64_t bits = 0;
    for (std::size_t each = 0; each < width_; ++each)
      bits = bits << 8U |
             static_cast<std::uint8_t>(data_[index * width_ + (is_big_endian_ ? each : width_ - 1 - each)]);
    if (kind_ == 'u') return static_cast<double>(bits);
    const std::size_t unused = 64 - 8 * width_;
    if (kind_ == 'i') return static_cast<double>(static_cast<std::int64_t>(bits << unused) >> unused);
    if (width_ == 2) return glm::unpackHalf1x16(static_cast<std::uint16_t>(bits));
    return width_ == 4 ? std::bit_cast<float>(static_cast<std::uint32_t>(bits)) : std::bit_cast<double>(bits);
  }

 private:
  /// Such as "<f4": the byte order, the kind, and the width in bytes.
  void read_type(std::string_view type) {
    check_numpy(type.size() > 3);
    is_big_endian_ = type[0] == '>';
    kind_ = type[1];
    width_ = type[3] == '\'' || type[3] == '"' ? static_cast<std::size_t>(type[2] - '0') : 0;
    if (kind_ == 'O')
      throw NotAMap(
          "is a NumPy array of Python objects, which could run code; save array.astype(float) instead");
    const bool is_whole = (kind_ == 'i' || kind_ == 'u') && width_ == 1;
    const bool is_wide =
        (kind_ == 'i' || kind_ == 'u' || kind_ == 'f') && (width_ == 2 || width_ == 4 || width_ == 8);
    if (!is_whole && !is_wide)
      throw NotAMap("is a NumPy array, but not of plain numbers; save array.astype(float) instead");
  }

  std::string_view data_;
  char kind_ = 'f';
  std::size_t width_ = 0;
  bool is_big_endian_ = false;
  bool is_by_columns_ = false;
};

Raster picture_in(const NumpyArray& array, const Reading& reading) {
  const Int2 size(array.shape[1], array.shape[0]);
  check_map_size(size.x, size.y, reading.largest_side);
  const Grid<std::uint8_t> values = make_grid<std::uint8_t>(size * Int2(3, 1), [&](int place, int row) {
    return static_cast<std::uint8_t>(array.at(place / 3, row, place % 3));
  });
  Pixels<std::uint8_t> pixels{values.cells().data(), size, 3};
  if (array.shape[2] == 4)
    pixels.opacity = make_grid<std::uint8_t>(
        size, [&](int col, int row) { return static_cast<std::uint8_t>(array.at(col, row, 3)); });
  return raster_of_pixels(pixels, "NumPy", reading.source.encoding);
}

std::optional<Raster> points_in(const NumpyArray& array, const Reading& reading) {
  if (array.shape[1] != 3) return std::nullopt;
  check_fits_in_tab(1.5 * sizeof(double) * 3 * static_cast<double>(array.shape[0]));
  Table table{.width = 3, .number_columns = {0, 1, 2}};
  for (int row = 0; row < array.shape[0]; ++row) {
    for (int col = 0; col < 3; ++col)
      table.cells.push_back(std::abs(array.at(col, row)) < 1e30 ? array.at(col, row) : kBlankCell);
  }
  return raster_of_points(table, reading);
}

}  // namespace

Raster read_numpy(std::string_view bytes, const Reading& reading) {
  const NumpyArray array(bytes);
  const std::vector<int>& shape = array.shape;
  if (shape.size() == 3 && array.is_bytes() && (shape[2] == 3 || shape[2] == 4))
    return picture_in(array, reading);
  if (shape.size() != 2) {
    throw NotAMap(fmt::format(
        "is a NumPy array of shape ({}), and a map has two dimensions; save one slice of it, or reshape it",
        fmt::join(shape, ", ")));
  }
  const Int2 size(shape[1], shape[0]);
  check_map_size(size.x, size.y, std::numeric_limits<int>::max());
  std::optional<Raster> raster = points_in(array, reading);
  if (!raster) {
    raster = {.facts = {.level_step = array.is_bytes() ? 1.0 : 0}, .are_lengths = true};
    const Int2 stride = reduction_for(size, reading.largest_side, raster->facts.notices);
    raster->samples = make_grid<float>(size / stride, [&](int col, int row) {
      return to_float(array.at(col * stride.x + stride.x / 2, row * stride.y + stride.y / 2));
    });
  }
  raster->facts.format = "NumPy";
  return std::move(*raster);
}

}  // namespace vantage
