#include "elevation/image_reader.h"
#include <fmt/format.h>
#include <stb_image.h>
#include <webp/decode.h>
#include <zlib.h>
#include "base/bytes.h"
#include "base/tab_memory.h"
#include "elevation/pixels.h"
#include "elevation/textures/picture.h"

namespace vantage {
namespace {

FormatError damaged(const char* format) {
  return FormatError{fmt::format("is a damaged or cut-off {}; copy or export it again", format)};
}

/// For when stb_image gives up. Its own reason can name the wrong format.
FormatError undecodable(std::string_view bytes, const char* format) {
  const std::string_view name = format;
  const bool is_whole = (name == "JPEG" && bytes.ends_with("\xFF\xD9")) ||
                        (name == "BMP" && little_endian(bytes.substr(2, 4)) == bytes.size());
  if (!is_whole) return damaged(format);
  return FormatError{
      fmt::format("is a kind of {} that Vantage cannot decode, such as {}; save it as a PNG", format,
                  name == "BMP" ? "a compressed one" : "one of 12 bits or with arithmetic coding")};
}

/// Each chunk of a PNG, as its four-letter name and then its data. Throws if one fails its checksum:
/// stb_image skips those, and so would take a damaged PNG's noise for heights.
std::vector<std::string_view> png_chunks(std::string_view bytes) {
  std::vector<std::string_view> chunks;
  for (std::size_t at = 8; at + 12 <= bytes.size();) {
    const std::size_t length = big_endian(bytes.substr(at, 4));
    if (length > bytes.size() - at - 12) break;
    const std::string_view chunk = chunks.emplace_back(bytes.substr(at + 4, length + 4));
    const bool is_critical = (chunk[0] & 0x20) == 0;
    if (is_critical && crc32(0, reinterpret_cast<const Bytef*>(chunk.data()),
                             static_cast<uInt>(chunk.size())) != big_endian(bytes.substr(at + 8 + length, 4)))
      break;
    if (chunk.starts_with("IEND")) return chunks;
    at += length + 12;
  }
  throw damaged("PNG");
}

/// Feeds stb_image, and notices when it wants more than there is. It would go on with zeros.
struct Feed {
  std::string_view left;
  const char* own_buffer =
      nullptr;  ///< The first that it asks to have filled. A short read into it is normal.
  bool ran_out = false;

  static int read(void* user, char* destination, int wanted) {
    Feed& feed = *static_cast<Feed*>(user);
    if (feed.own_buffer == nullptr) feed.own_buffer = destination;
    const auto count = static_cast<int>(feed.left.copy(destination, wanted));
    feed.left.remove_prefix(count);
    feed.ran_out |= destination == feed.own_buffer ? count == 0 : count < wanted;
    return count;
  }
  static void skip(void* user, int count) {
    std::string_view& left = static_cast<Feed*>(user)->left;
    left.remove_prefix(std::min<std::size_t>(count, left.size()));
  }
  static int at_end(void* user) { return static_cast<Feed*>(user)->left.empty() ? 1 : 0; }
};

ImageHeader read_webp_header(std::string_view bytes) {
  constexpr int kLossy = 1;
  WebPBitstreamFeatures features{};
  if (WebPGetFeatures(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), &features) !=
      VP8_STATUS_OK)
    throw damaged("WebP");
  if (features.has_animation != 0) throw FormatError("is an animated WebP; save one frame of it as a PNG");
  return {
      {features.width, features.height}, features.has_alpha != 0 ? 4 : 3, false, features.format == kLossy};
}

template <class T>
class Decoded {
 public:
  Decoded(std::string_view bytes, const char* format, const ImageHeader& header) {
    pixels.channels = header.channels;
    std::string_view(format) == "WebP" ? decode_webp(bytes) : decode_with_stb(bytes, format);
    pixels.values = static_cast<const T*>(memory_.get());
    if (pixels.channels % 2 != 0) return;
    pixels.opacity = make_grid<std::uint8_t>(pixels.size, [&](int col, int row) {
      const T alpha =
          pixels.values[(static_cast<std::size_t>(row) * pixels.size.x + col + 1) * pixels.channels - 1];
      return static_cast<std::uint8_t>(alpha >> (8 * sizeof(T) - 8));
    });
  }

  Pixels<T> pixels{.largest_value = std::numeric_limits<T>::max()};

 private:
  void decode_webp(std::string_view bytes) {
    const auto decode = pixels.channels == 4 ? WebPDecodeRGBA : WebPDecodeRGB;
    memory_ = {decode(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), &pixels.size.x,
                      &pixels.size.y),
               WebPFree};
    if (!memory_) throw damaged("WebP");
  }

  void decode_with_stb(std::string_view bytes, const char* format) {
    const auto names_a_clear_colour = [](std::string_view chunk) { return chunk.starts_with("tRNS"); };
    // Left to choose the number of channels, stb_image miscounts them in a PNG with a transparent colour.
    if (std::string_view(format) == "PNG" && std::ranges::any_of(png_chunks(bytes), names_a_clear_colour))
      pixels.channels += pixels.channels % 2;
    const stbi_io_callbacks callbacks{Feed::read, Feed::skip, Feed::at_end};
    Feed feed{bytes};
    Int2& size = pixels.size;
    int in_file = 0;
    if constexpr (sizeof(T) == 2) {
      memory_.reset(
          stbi_load_16_from_callbacks(&callbacks, &feed, &size.x, &size.y, &in_file, pixels.channels));
    } else {
      memory_.reset(stbi_load_from_callbacks(&callbacks, &feed, &size.x, &size.y, &in_file, pixels.channels));
    }
    if (!memory_ && stbi_failure_reason() == std::string_view("outofmem")) throw std::bad_alloc();
    if (!memory_ || feed.ran_out) throw undecodable(bytes, format);
  }

  std::unique_ptr<void, void (*)(void*)> memory_{nullptr, stbi_image_free};
};

}  // namespace

ImageHeader read_image_header(std::string_view bytes, const char* format) {
  if (std::string_view(format) == "WebP") return read_webp_header(bytes);
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const int length = static_cast<int>(bytes.size());
  ImageHeader header{.is_16_bit = stbi_is_16_bit_from_memory(data, length) != 0,
                     .is_lossy = std::string_view(format) == "JPEG"};
  if (stbi_info_from_memory(data, length, &header.size.x, &header.size.y, &header.channels) != 0) {
    header.size.y = std::abs(header.size.y);  // Negative in a BMP that is stored from the top.
    if (header.size.x > 0 && header.size.y > 0) return header;
  }
  // stb_image gives no size for a PNG of over a gigabyte, but the limit should still be named.
  if (std::string_view(format) != "PNG" || bytes.size() < 24 || bytes.substr(12, 4) != "IHDR")
    throw undecodable(bytes, format);
  check_map_size(big_endian(bytes.substr(16, 4)), big_endian(bytes.substr(20, 4)),
                 kIsBrowser ? kLargestSideInTab : kLargestSide);
  throw damaged(format);
}

bool could_be_tga(std::string_view start, std::uintmax_t file_size, bool exactly) {
  if (start.size() < 18) return false;
  const auto field = [&](std::size_t at, std::size_t length) -> std::uintmax_t {
    return little_endian(start.substr(at, length));
  };
  const std::uintmax_t kind = field(2, 1) & ~8U;  // 8 marks run-length coding.
  const std::uintmax_t bits = field(16, 1);
  const std::uintmax_t pixels = field(12, 2) * field(14, 2);
  if (kind < 1 || kind > 3 || field(1, 1) != (kind == 1 ? 1 : 0) || pixels == 0 || bits == 0 || bits > 32 ||
      (bits % 8 != 0 && bits != 15))
    return false;
  const std::uintmax_t needed =
      18 + field(0, 1) + field(5, 2) * ((field(7, 1) + 7) / 8) + pixels * ((bits + 7) / 8);
  constexpr std::uintmax_t kFooter = 26, kExtension = 495;
  return !exactly || file_size == needed || file_size == needed + kFooter ||
         file_size == needed + kFooter + kExtension;
}

Raster read_image(std::string_view bytes, const char* format, Encoding encoding, int largest_side) {
  const ImageHeader header = read_image_header(bytes, format);
  check_map_size(header.size.x, header.size.y, largest_side);
  const auto heights = [&](const auto& image, const char* depth) {
    return raster_of_pixels(image.pixels, fmt::format("{}, {}", format, depth), encoding);
  };
  Raster raster = header.is_16_bit ? heights(Decoded<stbi_us>(bytes, format, header), "16-bit")
                                   : heights(Decoded<stbi_uc>(bytes, format, header), "8-bit");
  if (header.is_lossy && raster.encoding > Encoding::kGrey)
    raster.facts.notices.emplace_back(
        "lossy compression scrambles heights that colours encode: get a lossless copy");
  return raster;
}

Grid<Rgba> read_colour_image(std::string_view bytes, const char* format, int largest_side) {
  const ImageHeader header = read_image_header(bytes, format);
  const Int2 size = header.size;
  if (std::int64_t{size.x} * size.y > std::int64_t{kLargestSide} * kLargestSide * 2) {
    throw FormatError(
        fmt::format("is {} x {}, and the limit is 536 million pixels; scale it down", size.x, size.y));
  }
  check_fits_in_tab(static_cast<double>(size.x) * size.y * header.channels * (header.is_16_bit ? 2 : 1));
  if (header.is_16_bit) return colours_of(Decoded<stbi_us>(bytes, format, header).pixels, {}, largest_side);
  return colours_of(Decoded<stbi_uc>(bytes, format, header).pixels, {}, largest_side);
}

}  // namespace vantage
