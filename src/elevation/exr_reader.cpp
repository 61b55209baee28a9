#include "elevation/exr_reader.h"

#include <fmt/format.h>
#include <tinyexr.h>
#include <span>

#include "base/tab_memory.h"
#include "base/text.h"
#include "elevation/pixels.h"
#include "elevation/tiles/likeness.h"

namespace vantage {
namespace {

void check_exr(bool is_sound) {
  if (!is_sound) throw FormatError("is a damaged or cut-off OpenEXR file; copy or export it again");
}

/// TinyEXR would call these damaged.
void refuse_other_compression(std::string_view bytes) {
  using namespace std::string_view_literals;
  constexpr std::string_view kAttribute = "compression\0compression\0\1\0\0\0"sv;
  const std::size_t at = bytes.substr(0, 1 << 20).find(kAttribute);
  if (at != std::string_view::npos && bytes.substr(at + kAttribute.size(), 1) > "\4")
    throw FormatError(
        "is an OpenEXR file with a lossy compression, such as DWA, B44 or PXR24; save it with ZIP or PIZ");
}

class ExrImage {
 public:
  ExrImage() {
    InitEXRHeader(&header_);
    InitEXRImage(&image_);
  }
  ExrImage(const ExrImage&) = delete;
  ExrImage& operator=(const ExrImage&) = delete;
  ~ExrImage() {
    FreeEXRImage(&image_);
    FreeEXRHeader(&header_);
  }

  void load(std::string_view bytes, int largest_side) {
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    EXRVersion version{};
    check_exr(ParseEXRVersionFromMemory(&version, data, bytes.size()) == TINYEXR_SUCCESS);
    if (version.multipart != 0 || version.non_image != 0)
      throw FormatError(
          "is an OpenEXR file of several parts, or a deep one; save the heights as a plain image");
    refuse_other_compression(bytes);
    read_header(bytes, version);
    const auto& window = header_.data_window;
    check_map_size(std::int64_t{window.max_x} - window.min_x + 1,
                   std::int64_t{window.max_y} - window.min_y + 1, largest_side);
    // TinyEXR does not check that it got its memory. Tiles may reach past the edge, and have smaller levels.
    const Vec2 tile = header_.tiled != 0 ? Vec2(header_.tile_size_x, header_.tile_size_y) : Vec2(0);
    const Vec2 padded =
        Vec2(window.max_x - window.min_x + 1, window.max_y - window.min_y + 1) + glm::abs(tile);
    const double levels = header_.tile_level_mode > 0 ? 4 * padded.x * padded.y + 200 * tile.x * tile.y : 0;
    check_fits_in_tab(4.0 * header_.num_channels * (padded.x * padded.y + levels));
    for (int each = 0; each < header_.num_channels; ++each) {
      if (header_.channels[each].x_sampling != 1 || header_.channels[each].y_sampling != 1)
        throw FormatError("is an OpenEXR file with channels of different sizes; save it as RGB or grey");
      if (header_.pixel_types[each] == TINYEXR_PIXELTYPE_HALF)
        header_.requested_pixel_types[each] = TINYEXR_PIXELTYPE_FLOAT;
    }
    header_.line_order = 0;  // That is only the order in the file, but TinyEXR would turn the image over.
    check_exr(LoadEXRImageFromMemory(&image_, &header_, data, bytes.size(), nullptr) == TINYEXR_SUCCESS);
  }

  [[nodiscard]] std::vector<std::string> channel_names() const {
    std::vector<std::string> names(header_.num_channels);
    for (std::size_t each = 0; each < names.size(); ++each) names[each] = header_.channels[each].name;
    return names;
  }

  [[nodiscard]] Grid<float> channel(std::size_t index) const {
    Grid<float> samples({image_.width, image_.height}, std::nanf(""));
    const bool is_whole = header_.pixel_types[index] == TINYEXR_PIXELTYPE_UINT;
    const auto copy = [&](const void* block, Int2 corner, Int2 size, int row_length) {
      for (int row = 0; row < size.y; ++row) {
        for (int col = 0; col < size.x && samples.contains(corner.x + col, corner.y + row); ++col) {
          const std::size_t at = static_cast<std::size_t>(row) * row_length + col;
          samples(corner.x + col, corner.y + row) =
              is_whole ? static_cast<float>(static_cast<const std::uint32_t*>(block)[at])
                       : static_cast<const float*>(block)[at];
        }
      }
    };
    if (image_.images != nullptr) copy(image_.images[index], {0, 0}, samples.size(), image_.width);
    for (const EXRTile& tile : std::span(image_.tiles, image_.num_tiles)) {
      copy(tile.images[index], Int2(tile.offset_x * header_.tile_size_x, tile.offset_y * header_.tile_size_y),
           {tile.width, tile.height}, header_.tile_size_x);
    }
    return samples;
  }

 private:
  /// TinyEXR insists on one attribute that ffmpeg leaves out, so it is shown a header that has it.
  void read_header(std::string_view bytes, const EXRVersion& version) {
    using namespace std::string_view_literals;
    constexpr std::string_view kSquarePixels = "pixelAspectRatio\0float\0\4\0\0\0\0\0\x80\x3F"sv;
    std::string start(bytes.substr(0, 16 << 20));
    start.insert(8, kSquarePixels);
    check_exr(ParseEXRHeaderFromMemory(&header_, &version,
                                       reinterpret_cast<const unsigned char*>(start.data()), start.size(),
                                       nullptr) == TINYEXR_SUCCESS);
    header_.header_len -= kSquarePixels.size();
  }

  EXRHeader header_{};
  EXRImage image_{};
};

bool is_flat(const Grid<float>& samples) {
  return std::ranges::adjacent_find(samples.cells(), std::not_equal_to()) == samples.cells().end();
}

/// Blender's names are such as "ViewLayer.Combined.R". Z alone is a render's depth, and A its opacity.
std::size_t likeliest_channel(const ExrImage& image, const std::vector<std::string>& names) {
  const auto rank_of = [&](std::size_t index) {
    const std::string last = names[index].substr(names[index].rfind('.') + 1);
    const int hint = last == "Z" ? 0 : hint_in_name(names[index]);
    return std::tuple(names.size() == 1 || !is_flat(image.channel(index)), hint, last == "Y" || last == "R",
                      last != "A");
  };
  std::vector<decltype(rank_of(0))> ranks(names.size());
  for (std::size_t each = 0; each < names.size(); ++each) ranks[each] = rank_of(each);
  return std::ranges::max_element(ranks) - ranks.begin();
}

}  // namespace

Raster read_exr(std::string_view bytes, const Reading& reading) {
  ExrImage image;
  image.load(bytes, reading.largest_side);
  const std::vector<std::string> names = image.channel_names();
  const std::string& wanted = reading.source.layer;
  const std::size_t chosen = wanted.empty() ? likeliest_channel(image, names) : layer_named(wanted, names);
  Raster raster{image.channel(chosen), {.format = "OpenEXR"}, true};
  std::vector<std::string> others;
  Grid<std::uint8_t> opacity;
  for (std::size_t each = 0; each < names.size(); ++each) {
    if (each == chosen) continue;
    const Grid<float> other = image.channel(each);
    if (names[each] == "A") {
      opacity = make_grid<std::uint8_t>(other.size(), [&](int col, int row) {
        return other(col, row) >= 1 ? 255 : other(col, row) > 0 ? 128 : 0;
      });
    } else if (wanted.empty() && !is_flat(other) && other.cells() != raster.floats().cells()) {
      others.push_back(names[each]);
    }
  }
  if (is_mask(opacity) && std::ranges::max(opacity.cells()) > 0) apply_mask(opacity, raster.floats());
  if (!others.empty()) {
    raster.facts.layers = others;
    raster.facts.layers.insert(raster.facts.layers.begin(), names[chosen]);
    raster.facts.notices.push_back(
        fmt::format("heights are read from channel {}, and not from {} (choose with --layer)", names[chosen],
                    listed(others)));
  }
  return raster;
}

}  // namespace vantage
