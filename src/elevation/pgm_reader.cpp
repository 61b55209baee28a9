#include "elevation/pgm_reader.h"
#include <fmt/format.h>
#include <charconv>
#include "base/text.h"
#include "elevation/cut_number.h"
#include "elevation/pixels.h"

namespace vantage {
namespace {

void skip_comment(std::string_view& text) {
  if (text.starts_with('#')) text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
}

std::int64_t take_number(std::string_view& text, const char* what) {
  for (skip_comment(text); !text.empty() && is_space(text.front()); skip_comment(text)) text.remove_prefix(1);
  if (text.empty()) throw FormatError(fmt::format("is cut off: a {} is missing; copy it again", what));
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  text.remove_prefix(end - text.data());
  if (error != std::errc() || (!text.empty() && !is_space(text.front()) && text.front() != '#')) {
    throw FormatError(fmt::format("is a PGM with a {} that is not a whole number; export it again", what));
  }
  return number;
}

/// One white-space character ends the header. A writer in text mode makes that two, CR LF.
void skip_header_end(std::string_view& bytes, std::size_t data_size) {
  skip_comment(bytes);
  bytes.remove_prefix(std::min<std::size_t>(
      bytes.starts_with("\r\n") && bytes.size() >= data_size + 2 ? 2 : 1, bytes.size()));
}

}  // namespace

bool is_pgm(std::string_view start) {
  start = without_byte_order_mark(start);
  return start.size() > 2 && start[0] == 'P' &&
         std::string_view("2356").find(start[1]) != std::string_view::npos &&
         (is_space(start[2]) || start[2] == '#');
}

Raster read_pgm(std::string_view bytes, Encoding encoding, int largest_side) {
  if (!is_pgm(bytes)) throw FormatError("is not a PGM");
  bytes = without_byte_order_mark(bytes);
  const bool is_text = bytes[1] <= '3';
  const int channels = bytes[1] == '3' || bytes[1] == '6' ? 3 : 1;
  bytes.remove_prefix(2);
  const std::int64_t width = take_number(bytes, "width");
  const std::int64_t height = take_number(bytes, "height");
  const std::int64_t largest = take_number(bytes, "maximum value");
  check_map_size(width, height, largest_side);
  if (largest < 1 || largest > 65535)
    throw FormatError(fmt::format("is a PGM whose maximum value is {}; it must be from 1 to 65535", largest));

  const auto count = static_cast<std::size_t>(width * height * channels);
  const std::size_t width_in_bytes = !is_text && largest > 255 ? 2 : 1;
  if (!is_text) skip_header_end(bytes, count * width_in_bytes);
  if (bytes.size() < count * width_in_bytes)
    throw FormatError(
        fmt::format("is cut off: it is too short for {} x {} samples; copy it again", width, height));
  if (is_text && channels == 1) refuse_cut_number(bytes, Neighbours::kBefore);
  std::vector<std::uint16_t> values(count);
  for (std::size_t each = 0; each < count; ++each) {
    const auto byte = [&](std::size_t at) { return static_cast<std::uint8_t>(bytes[at]); };
    const auto binary = [&] {
      return width_in_bytes == 2 ? byte(2 * each) << 8 | byte(2 * each + 1) : byte(each);
    };
    const std::int64_t value = is_text ? take_number(bytes, "sample") : binary();
    if (value > largest)
      throw FormatError(fmt::format("holds the sample {}, above its stated maximum of {}; export it again",
                                    value, largest));
    values[each] = static_cast<std::uint16_t>(value);
  }
  return raster_of_pixels(
      Pixels<std::uint16_t>{values.data(), Int2(width, height), channels, static_cast<int>(largest)},
      channels == 1 ? "PGM" : "PPM", encoding);
}

}  // namespace vantage
