#include "elevation/map_reader.h"
#include <fmt/format.h>
#include "elevation/ascii_grid_reader.h"
#include "elevation/foreign_formats.h"
#include "elevation/gdal/library.h"
#include "elevation/gis/gis_reader.h"
#include "elevation/gis/tiff.h"
#include "elevation/image_reader.h"
#include "elevation/map_builder.h"

#include "elevation/pgm_reader.h"
#include "elevation/raw_reader.h"
#include "io/embedded.h"
#include "io/text.h"
#include "scene/paths.h"
#include "terrain/generate.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

Raster builtin_raster(const MapSource& source) {
  if (source.builtin == BuiltinMap::kHills) {
    return {generate_hills(),
            {.format = "built-in",
             .values = {0, 65535},
             .heights = Interval{0, 0.3},
             .cell_size = Vec2(1.0 / 16)}};
  }
  Raster raster = read_image(embedded_files().at("assets/island.png"), "PNG", Encoding::kGrey, kLargestSide);
  raster.facts.heights = kGeneratedHeights;
  raster.facts.cell_size =
      Vec2(kGeneratedExtent) / Vec2(std::get<Grid<std::uint16_t>>(raster.samples).size() - 1);
  if (source.flip == Flip::kNone)
    raster.facts.openings = {{Ride::kLow, {{636, 688}, 290}}, {Ride::kHigh, {{815, 335}, 250}}};
  raster.facts.eye_cells = {{Ride::kLow, 5.0 / 16}, {Ride::kHigh, 25.0 / 16}};
  return raster;
}

/// For a format that has no place for a georeference, or only for part of one.
Raster with_side_files(Raster raster, const fs::path& file) {
  Declarations& declared = raster.declared;
  read_side_files(file, declared);
  // A GIS exports 16-bit pictures of whole metres, but 8 bits can only hold a stretched copy.
  const bool is_placed_16_bit =
      declared.where && raster.facts.values.high == 65535 && raster.encoding != Encoding::kRedGreen;
  raster.are_lengths |=
      is_placed_16_bit || declared.scale != 1 || declared.offset != 0 || declared.height_unit.has_value();
  return raster;
}

/// Tells the format by the content. Only files that have no header are known by their names.
Raster read_raster(const MapSource& source, int largest_side, Progress& progress) {
  constexpr std::uintmax_t kLargestRaw = std::uintmax_t{4} * kLargestSide * kLargestSide;
  constexpr std::uintmax_t kLargestText = 4'000'000'000;
  const fs::path& file = source.file;
  const std::string start = read_start(file, 4096);
  const auto is_named = [extension = extension_of(file)](std::initializer_list<const char*> extensions) {
    return std::ranges::count(extensions, extension) > 0;
  };
  const auto as_raw = [&] { return read_raw(read_file(file, kLargestRaw), source, largest_side); };
  const auto as_image = [&](const char* format) {
    return with_side_files(
        read_image(read_file(file, kLargestImageFile), format, source.encoding, largest_side), file);
  };

  if (source.raw_size || source.raw_type) return as_raw();
  if (const char* format = image_format(start)) return as_image(format);
  if (is_pgm(start))
    return with_side_files(read_pgm(read_file(file, kLargestText), source.encoding, largest_side), file);
  if (is_ascii_grid(start))
    return with_side_files(read_ascii_grid(read_file(file, kLargestText), largest_side), file);
  const bool is_raw = is_named({".raw", ".r8", ".r16", ".r32"});
  if (could_be_tga(start, readable_size(file),
                   is_raw || is_named({".hgt", ".bil", ".flt", ".dat", ".img", ".sdat"})))
    return as_image("TGA");
  refuse_foreign_format(file, start);
  if (is_raw && !is_tiff(start)) return as_raw();
  if (std::optional<Raster> raster = read_gis(source, largest_side, progress)) return std::move(*raster);
  if (is_named({".hgt"})) {
    throw FormatError(
        fmt::format("is {} bytes, which is not a whole SRTM tile; download it again", readable_size(file)));
  }
  throw NotAMap(
      "is not a heightmap or an elevation file that Vantage knows; convert it to a PNG or a GeoTIFF, or if "
      "it has no header give --raw-type" +
      (has_gdal() ? "" : fmt::format(". Other GIS formats need GDAL: {}", how_to_get_gdal())));
}

}  // namespace

std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress) {
  progress.report("Reading", 0.1);
  try {
    Raster raster =
        source.file.empty() ? builtin_raster(source) : read_raster(source, largest_side, progress);
    progress.report("Measuring", 0.6);
    const char* builtin_name = source.builtin == BuiltinMap::kHills ? "Practice hills" : "The island";
    Map map = build_map(source.file.empty() ? builtin_name : to_utf8(source.file.filename()),
                        std::move(raster), source, largest_side);
    return std::make_shared<const Map>(std::move(map));
  } catch (const FormatError& error) {
    throw FileError(source.file.empty() ? "the built-in map" : source.file, error.what());
  }
}

}  // namespace vantage
