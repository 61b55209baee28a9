#include "elevation/formats.h"

#include <fmt/format.h>

#include "base/tables/cell.h"
#include "base/text.h"
#include "elevation/ascii_grid_reader.h"
#include "elevation/exr_reader.h"
#include "elevation/foreign_formats.h"
#include "elevation/gdal/library.h"
#include "elevation/gis/gis_reader.h"
#include "elevation/gis/tiff.h"
#include "elevation/image_reader.h"
#include "elevation/numpy_reader.h"
#include "elevation/pgm_reader.h"
#include "elevation/raw_reader.h"
#include "elevation/tables/table_reader.h"
#include "elevation/tiles/vrt.h"
#include "elevation/tiles/vrt_layer.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t kLargestRaw = std::uintmax_t{4} * kLargestSide * kLargestSide;
constexpr std::uintmax_t kLargestText = 4'000'000'000;

bool is_named(const fs::path& file, std::initializer_list<const char*> extensions) {
  return std::ranges::count(extensions, extension_of(file)) > 0;
}

/// For a format that has no place for a georeference, or only for part of one.
Raster with_side_files(Raster raster, const fs::path& file) {
  Declarations& declared = raster.declared;
  read_side_files(file, declared);
  // A GIS exports 16-bit pictures of whole metres, but 8 bits can only hold a stretched copy.
  const bool is_placed_16_bit =
      declared.where && raster.facts.values.high == 65535 && raster.encoding != Encoding::kRedGreen;
  raster.are_lengths |=
      is_placed_16_bit || declared.scale != 1 || declared.offset != 0 || declared.vertical.unit.has_value();
  return raster;
}

/// For a format that shows its size only once it is read. The first read() takes that raster. Empty if
/// `parse` gives nothing.
template <class Parse>
std::optional<Layer> layer_read_at_once(const fs::path& file, std::uintmax_t most_bytes,
                                        const Reading& reading, const Parse& parse) {
  const auto read = [=](const Reading& how) -> std::optional<Raster> {
    std::optional<Raster> raster = parse(read_file(file, most_bytes), how);
    if (raster) return with_side_files(std::move(*raster), file);
    return std::nullopt;
  };
  const auto kept = std::make_shared<std::optional<Raster>>(read(reading));
  if (!*kept) return std::nullopt;
  const Raster& first = **kept;
  Layer layer{.size = first.size(),
              .declared = first.declared,
              .is_8_bit = first.facts.values.high == 255,
              .read = [=, encoding = reading.source.encoding](const Reading& how) {
                std::optional<Raster> raster = std::exchange(*kept, std::nullopt);
                if (!raster || how.source.encoding != encoding) raster = read(how);
                if (!raster) throw FormatError("changed while it was read; try again");
                return std::move(*raster);
              }};
  if (kIsBrowser && reading.is_one_of_many) kept->reset();  // A tab cannot hold them all.
  return layer;
}

Layer picture_layer(const fs::path& file, const char* format) {
  const ImageHeader header = read_image_header(read_file(file, kLargestImageFile), format);
  Layer layer{.size = header.size, .is_8_bit = !header.is_16_bit, .is_coloured = header.channels >= 3};
  read_side_files(file, layer.declared);
  layer.read = [=](const Reading& how) {
    return with_side_files(
        read_image(read_file(file, kLargestImageFile), format, how.source.encoding, how.largest_side), file);
  };
  return layer;
}

std::optional<Layer> choosing_itself(std::optional<Layer> layer) {
  if (layer) layer->chooses_itself = true;
  return layer;
}

/// Tells the format by the content. Only files that have no header are known by their names.
std::optional<Layer> layer_of_plain_format(const fs::path& file, const std::string& start,
                                           const Reading& reading) {
  const auto as_raw = [&] {
    return layer_read_at_once(file, kLargestRaw, reading, [file](std::string_view bytes, const Reading& how) {
      MapSource source = how.source;
      source.file = file;  // Its name hints at its type.
      return read_raw(bytes, source, how.largest_side);
    });
  };
  if (reading.source.raw_size || reading.source.raw_type) return as_raw();
  if (const char* format = image_format(start)) return picture_layer(file, format);
  if (is_pgm(start)) {
    return layer_read_at_once(file, kLargestText, reading, [](std::string_view bytes, const Reading& how) {
      return read_pgm(bytes, how.source.encoding, how.largest_side);
    });
  }
  if (is_numpy(start)) return layer_read_at_once(file, kLargestText, reading, read_numpy);
  if (is_exr(start)) return choosing_itself(layer_read_at_once(file, kLargestText, reading, read_exr));
  if (is_vrt(start)) return vrt_layer(file, reading);
  if (is_ascii_grid(start)) {
    return layer_read_at_once(file, kLargestText, reading, [](std::string_view bytes, const Reading& how) {
      return read_ascii_grid(bytes, how.largest_side);
    });
  }
  const bool has_no_header =
      is_raw(file, reading.source) ||
      is_named(file, {".hgt", ".bil", ".flt", ".dat", ".img", ".sdat", ".rst", ".adf", ".cub"});
  if (could_be_tga(start, readable_size(file), has_no_header)) return picture_layer(file, "TGA");
  refuse_foreign_format(file, start);
  if (is_raw(file, reading.source) && !is_tiff(start)) return as_raw();
  if (could_be_table(start))
    return choosing_itself(layer_read_at_once(file, kLargestText, reading, read_table));
  return std::nullopt;
}

[[noreturn]] void refuse_unknown(const fs::path& file, std::string_view start) {
  if (could_be_table(start)) {
    const std::string text(trimmed_cell(decode_text(start)));
    throw NotAMap(
        fmt::format("is not a heightmap, but text with no table of numbers, which begins \"{}\"; check what "
                    "was saved or downloaded",
                    text.substr(0, std::min<std::size_t>(text.find_first_of("\r\n"), 60))));
  }
  if (is_named(file, {".hgt"})) {
    throw FormatError(
        fmt::format("is {} bytes, which is not a whole SRTM tile; download it again", readable_size(file)));
  }
  throw NotAMap(
      "is not a heightmap or an elevation file that Vantage knows; convert it to a PNG or a GeoTIFF, or if "
      "it has no header give --raw-type" +
      (has_gdal() ? "" : fmt::format(". Other GIS formats need GDAL: {}", how_to_get_gdal())));
}

}  // namespace

bool is_raw(const fs::path& file, const MapSource& source) {
  return is_named(file, {".raw", ".r8", ".r16", ".r32"}) ||
         ((source.raw_size || source.raw_type) && !is_named(file, {".zip", ".gz", ".tgz", ".tar"}));
}

std::vector<Layer> layers_in(const fs::path& file, const Reading& reading) {
  const std::string start = read_start(file, 4096);
  std::vector<Layer> layers;
  if (std::optional<Layer> layer = layer_of_plain_format(file, start, reading)) {
    layers.push_back(std::move(*layer));
  } else {
    layers = gis_layers(file);
  }
  if (layers.empty()) refuse_unknown(file, start);

  if (reading.source.layer.empty() || layers.front().chooses_itself) return layers;

  std::vector<std::string> names(layers.size());
  std::ranges::transform(layers, names.begin(), &Layer::name);
  return {layers[layer_named(reading.source.layer, names)]};
}

}  // namespace vantage
