#include "elevation/gis/tiff_image.h"

#include <fmt/format.h>
#include <tiffio.h>

#include <cstring>
#include <glm/gtc/packing.hpp>

#include "base/tab_memory.h"

namespace vantage {
namespace {

template <class T>
T field_of(const Tiff& tiff, std::uint32_t tag) {
  T value = 0;
  TIFFGetFieldDefaulted(tiff.handle(), tag, &value);
  return value;
}

TiffImage present_image(const Tiff& tiff, int index) {
  const auto length = [&](std::uint32_t tag) {
    return static_cast<int>(std::min<std::uint32_t>(field_of<std::uint32_t>(tiff, tag), 1 << 30));
  };
  const auto code = [&](std::uint32_t tag) -> int { return field_of<std::uint16_t>(tiff, tag); };
  const Int2 size(length(TIFFTAG_IMAGEWIDTH), length(TIFFTAG_IMAGELENGTH));
  const Int2 strip(size.x, std::min(size.y, length(TIFFTAG_ROWSPERSTRIP)));
  std::uint16_t extra_count = 0;
  const std::uint16_t* extras = nullptr;
  TIFFGetField(tiff.handle(), TIFFTAG_EXTRASAMPLES, &extra_count, &extras);
  return {.index = index,
          .size = size,
          .block = TIFFIsTiled(tiff.handle()) != 0
                       ? Int2(length(TIFFTAG_TILEWIDTH), length(TIFFTAG_TILELENGTH))
                       : strip,
          .bits = code(TIFFTAG_BITSPERSAMPLE),
          .format = code(TIFFTAG_SAMPLEFORMAT) == SAMPLEFORMAT_VOID ? SAMPLEFORMAT_UINT
                                                                    : code(TIFFTAG_SAMPLEFORMAT),
          .bands = code(TIFFTAG_SAMPLESPERPIXEL),
          .has_planes = code(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE,
          .is_rgb =
              code(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_RGB || code(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_YCBCR,
          .has_alpha = extra_count > 0 && extras[extra_count - 1] != EXTRASAMPLE_UNSPECIFIED,
          .is_overview = (length(TIFFTAG_SUBFILETYPE) & FILETYPE_REDUCEDIMAGE) != 0,
          .is_mask = (length(TIFFTAG_SUBFILETYPE) & FILETYPE_MASK) != 0};
}

/// Gives one sample of a row that libtiff has unpacked, and put in this machine's byte order.
using Decoder = double (*)(const std::uint8_t* row, std::size_t index, int bits);

template <class T>
double whole_bytes(const std::uint8_t* row, std::size_t index, int /*bits*/) {
  T value{};
  std::memcpy(&value, row + index * sizeof(T), sizeof(T));
  return static_cast<double>(value);
}

double half_float(const std::uint8_t* row, std::size_t index, int bits) {
  return glm::unpackHalf1x16(static_cast<std::uint16_t>(whole_bytes<std::uint16_t>(row, index, bits)));
}

/// Such as 1 or 12 bits, highest first, with no gaps between samples.
double packed_bits(const std::uint8_t* row, std::size_t index, int bits) {
  int value = 0;
  for (std::size_t bit = index * bits; bit < (index + 1) * bits; ++bit)
    value = value << 1 | (row[bit / 8] >> (7 - bit % 8) & 1);
  return value;
}

/// Null for complex numbers, and other kinds that heights do not come in.
Decoder decoder_for(const TiffImage& image) {
  const auto by_size = [&](Decoder one, Decoder two, Decoder four, Decoder eight) {
    return image.bits == 8    ? one
           : image.bits == 16 ? two
           : image.bits == 32 ? four
           : image.bits == 64 ? eight
                              : nullptr;
  };
  switch (image.format) {
    case SAMPLEFORMAT_IEEEFP: return by_size(nullptr, half_float, whole_bytes<float>, whole_bytes<double>);
    case SAMPLEFORMAT_INT:
      return by_size(whole_bytes<std::int8_t>, whole_bytes<std::int16_t>, whole_bytes<std::int32_t>,
                     whole_bytes<std::int64_t>);
    case SAMPLEFORMAT_UINT:
      if (image.bits < 16 && image.bits != 8) return packed_bits;
      return by_size(whole_bytes<std::uint8_t>, whole_bytes<std::uint16_t>, whole_bytes<std::uint32_t>,
                     whole_bytes<std::uint64_t>);
    default: return nullptr;
  }
}

/// The kept samples along one side that fall in one block.
struct Run {
  int block_start = 0;
  int first_kept = 0;
  std::vector<int> offsets;  ///< Of each, from the block's start.
};

std::vector<Run> runs_along(int full_length, int stride, int stored_length, int block_length) {
  std::vector<Run> runs;
  for (int kept = 0; kept < full_length / stride; ++kept) {
    const auto stored = static_cast<int>((kept + 0.5) * stride * stored_length / full_length);
    const int offset = stored % block_length;
    if (runs.empty() || runs.back().block_start != stored - offset) runs.push_back({stored - offset, kept});
    runs.back().offsets.push_back(offset);
  }
  return runs;
}

/// Unpacks one block at a time.
class BlockReader {
 public:
  BlockReader(const Tiff& tiff, const TiffImage& image, double blank)
      : tiff_(tiff),
        image_(image),
        blank_(blank),
        is_tiled_(TIFFIsTiled(tiff.handle()) != 0),
        row_bytes_(is_tiled_ ? TIFFTileRowSize(tiff.handle()) : TIFFScanlineSize(tiff.handle())),
        bytes_(std::malloc(row_bytes_ * image.block.y),
               std::free) {  // Not cleared: a hollow file costs nothing.
    tiff.check(std::int64_t{row_bytes_} * 8 >=
               std::int64_t{image.block.x} * image.bits * (image.has_planes ? 1 : image.bands));
    if (!bytes_) throw std::bad_alloc();
  }

  /// The block that starts at this column and row, and holds this band.
  void load(Int2 start, int band) {
    TIFF* handle = tiff_.handle();
    const auto plane = static_cast<std::uint16_t>(image_.has_planes ? band : 0);
    band_ = band - plane;
    const std::uint32_t number = is_tiled_ ? TIFFComputeTile(handle, start.x, start.y, 0, plane)
                                           : TIFFComputeStrip(handle, start.y, plane);
    if (std::exchange(number_, number) == number) return;
    is_blank_ = TIFFGetStrileByteCount(handle, number) == 0;
    const tmsize_t wanted =
        row_bytes_ * (is_tiled_ ? image_.block.y : std::min(image_.block.y, image_.size.y - start.y));
    if (!is_blank_)
      tiff_.check((is_tiled_ ? TIFFReadEncodedTile : TIFFReadEncodedStrip)(handle, number, bytes_.get(),
                                                                           wanted) == wanted);
  }

  [[nodiscard]] double at(int col, int row) const {
    if (is_blank_) return blank_;
    const std::size_t index = image_.has_planes ? col : static_cast<std::size_t>(col) * image_.bands + band_;
    return decode_(static_cast<const std::uint8_t*>(bytes_.get()) + row * row_bytes_, index, image_.bits);
  }

 private:
  const Tiff& tiff_;
  TiffImage image_;
  Decoder decode_ = decoder_for(image_);
  double blank_;
  bool is_tiled_;
  tmsize_t row_bytes_;
  std::unique_ptr<void, void (*)(void*)> bytes_;
  std::int64_t number_ = -1;
  int band_ = 0;
  bool is_blank_ = false;
};

void store(double value, float& place) { place = to_float(value); }
template <class T>
void store(double value, T& place) {
  place = static_cast<T>(value > 0 ? std::min<double>(value, std::numeric_limits<T>::max()) : 0);
}

template <class T>
void copy_block(const BlockReader& block, const Run& rows, const Run& cols, T* first, int row_length,
                int spacing) {
  for (std::size_t row = 0; row < rows.offsets.size(); ++row) {
    T* start = first + ((rows.first_kept + row) * row_length + cols.first_kept) * spacing;
    for (std::size_t col = 0; col < cols.offsets.size(); ++col)
      store(block.at(cols.offsets[col], rows.offsets[row]), start[col * spacing]);
  }
}

}  // namespace

std::vector<TiffImage> images_in(const Tiff& tiff) {
  constexpr int kMost = 64;
  std::vector<TiffImage> images{present_image(tiff, 0)};
  for (int index = 1; index < kMost && TIFFLastDirectory(tiff.handle()) == 0; ++index) {
    tiff.check(TIFFReadDirectory(tiff.handle()) != 0);
    const TiffImage image = present_image(tiff, index);
    if (!image.is_overview && !image.is_mask) break;  // Another page.
    images.push_back(image);
  }
  return images;
}

void check_decodable(const Tiff& tiff, const TiffImage& image) {
  constexpr double kLargestBlock = 4e9;  // Bytes.
  TIFF* handle = tiff.handle();
  tiff.check(TIFFSetDirectory(handle, image.index) != 0 &&
             std::min({image.size.x, image.size.y, image.block.x, image.block.y, image.bits}) > 0);
  const auto compression = field_of<std::uint16_t>(tiff, TIFFTAG_COMPRESSION);
  if (TIFFIsCODECConfigured(compression) == 0) {
    const TIFFCodec* codec = TIFFFindCODEC(compression);
    throw NeedsGdal(
        fmt::format("is a TIFF compressed by {}", codec != nullptr ? codec->name : "an unknown method"));
  }
  const int colours = field_of<std::uint16_t>(tiff, TIFFTAG_PHOTOMETRIC);
  if (colours == PHOTOMETRIC_YCBCR && compression == COMPRESSION_JPEG) {
    TIFFSetField(handle, TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
  } else if (colours > PHOTOMETRIC_MASK) {
    throw NeedsGdal("is a TIFF whose colours are not grey or RGB");
  }
  if (decoder_for(image) == nullptr)
    throw NeedsGdal(fmt::format("is a TIFF with a rare kind of {}-bit sample", image.bits));
  const double block_bytes = image.bits / 8.0 * image.block.x * image.block.y * image.bands;
  check_fits_in_tab(block_bytes);
  if (block_bytes > kLargestBlock) throw NeedsGdal("is a TIFF that is packed in pieces of over 4 GB");

  const std::uint32_t blocks =
      TIFFIsTiled(handle) != 0 ? TIFFNumberOfTiles(handle) : TIFFNumberOfStrips(handle);
  for (std::uint32_t each = 0; each < blocks; ++each) {
    const std::uint64_t length = TIFFGetStrileByteCount(handle, each);
    tiff.check(length <= tiff.file().size && TIFFGetStrileOffset(handle, each) <= tiff.file().size - length);
  }
}

void read_samples(const Tiff& tiff, const TiffImage& image, const TiffReading& reading,
                  const SampleTarget& target, Progress& progress) {
  check_decodable(tiff, image);
  tiff.check(reading.first_band + target.bands <= image.bands);
  const Int2 kept = reading.full_size / target.stride;
  const std::vector<Run> across =
      runs_along(reading.full_size.x, target.stride.x, image.size.x, image.block.x);
  BlockReader block(tiff, image, reading.blank);
  for (const Run& rows : runs_along(reading.full_size.y, target.stride.y, image.size.y, image.block.y)) {
    for (const Run& cols : across) {
      for (int band = 0; band < target.bands; ++band) {
        block.load({cols.block_start, rows.block_start}, reading.first_band + band);
        std::visit([&](auto* first) { copy_block(block, rows, cols, first + band, kept.x, target.bands); },
                   target.first);
      }
    }
    progress.report("Reading", 0.5 * rows.first_kept / kept.y);
  }
}

}  // namespace vantage
