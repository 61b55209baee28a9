#include "elevation/gis/gis_reader.h"

#include <fmt/format.h>

#include "elevation/gdal/gdal_file.h"
#include "elevation/gdal/library.h"
#include "elevation/gis/srtm_file.h"
#include "elevation/gis/tiff_file.h"
#include "elevation/pixels.h"

namespace vantage {
namespace {

/// Null if it is not one of the formats that every build reads.
std::unique_ptr<GisFile> open_common_format(SourceFile file) {
  if (is_tiff(file.start(4))) return open_tiff(std::move(file));
  return is_srtm(file.name, file.size) ? open_srtm(std::move(file)) : nullptr;
}

/// GDAL is loaded only if it can add something. Null if the format is not known.
std::unique_ptr<GisFile> open_gis(const std::filesystem::path& path) {
  std::unique_ptr<GisFile> own;
  try {
    own = open_common_format(source_on_disk(path));
  } catch (const NeedsGdal& error) {
    if (!has_gdal())
      throw FormatError(fmt::format("{}, which needs GDAL; {}", error.what(), how_to_get_gdal()));
  }
  if ((!own || own->header().gdal_knows_more) && has_gdal()) {
    const std::unique_ptr<GisFile> first = std::exchange(own, open_with_gdal(path));
    if (first && own) own->fill_in_from(first->header());
  }
  // GDAL reads its other formats' side files well, but not a .prj beside a TIFF, nor the heights' unit in
  // any.
  if (own) own->header().is_tiff ? own->take_side_files(path) : own->take_prj(path);
  return own;
}

void check_size(const GisHeader& header) {
  constexpr double kMostSamples = 2e10;  // Thinning them still means reading them.
  const Int2 size = header.size;
  check_map_size(size.x, size.y, std::numeric_limits<int>::max());
  if (std::max(size.x, size.y) > 1'000'000 ||
      (static_cast<double>(size.x) * size.y > kMostSamples && !header.has_overviews)) {
    throw FormatError(
        fmt::format("is {} x {}, and the limit is a million a side and 2e10 samples; crop it, or add "
                    "overviews with gdaladdo",
                    size.x, size.y));
  }
}

/// Empty if it has neither a mask nor alpha.
Grid<std::uint8_t> read_opacity(GisFile& file, Int2 stride, Progress& progress) {
  if (!file.header().has_mask) return {};
  Grid<std::uint16_t> mask(file.header().size / stride);
  file.read_mask({mask.cells().data(), stride}, progress);
  const int highest = std::ranges::max(mask.cells());
  const int solid = highest <= 1 ? 1 : highest <= 255 ? 255 : highest;  // It has 1, 8 or more bits.
  return make_grid<std::uint8_t>(mask.size(), [&](int col, int row) { return mask(col, row) * 255 / solid; });
}

/// `values` holds them.
template <class T>
Pixels<T> read_pixels(GisFile& file, Int2 stride, int channels, std::vector<T>& values, Progress& progress) {
  const Int2 size = file.header().size / stride;
  values.resize(static_cast<std::size_t>(size.x) * size.y * channels);
  file.read({values.data(), stride, channels}, progress);
  return {values.data(), size, channels, sizeof(T) == 1 ? 255 : 65535, read_opacity(file, stride, progress)};
}

template <class T>
Raster read_picture(GisFile& file, Int2 stride, Encoding encoding, Progress& progress) {
  std::vector<T> values;
  const std::string format = file.header().is_tiff ? "TIFF" : file.header().facts.format;
  Raster raster = raster_of_pixels(
      read_pixels(file, stride, file.header().is_coloured ? 3 : 1, values, progress), format, encoding);
  // The marker is a channel's value, and says nothing of the heights that channels may encode.
  if (!raster.are_lengths) raster.declared.nodata = file.header().nodata;
  return raster;
}

template <class T>
Grid<Rgba> read_colours(GisFile& file, Int2 stride) {
  const GisHeader& header = file.header();
  Progress unwatched;
  std::vector<T> values;
  Pixels<T> pixels = read_pixels(file, stride, header.bands >= 3 ? 3 : 1, values, unwatched);
  // An aerial photograph's fourth band is infrared, though it is often labelled as alpha.
  const std::vector<std::uint8_t>& alpha = pixels.opacity.cells();
  const auto plain = std::ranges::count_if(
      alpha, [&](std::uint8_t value) { return value == 0 || value == 255 || value == alpha.front(); });
  if (header.where && 2 * plain < std::ssize(alpha)) pixels.opacity = {};
  return colours_of(pixels, {header.palette, header.nodata}, std::max(pixels.size.x, pixels.size.y));
}

Raster read_heights(GisFile& file, Int2 stride, Progress& progress) {
  const GisHeader& header = file.header();
  Grid<float> samples(header.size / stride);
  file.read({samples.cells().data(), stride}, progress);
  if (const Grid<std::uint8_t> opacity = read_opacity(file, stride, progress); is_mask(opacity))
    apply_mask(opacity, samples);
  return {std::move(samples),
          {.format = header.facts.format,
           .level_step = header.type == SampleType::kByte ? 1.0 : 0,
           .cell_size = header.facts.cell_size},
          true,
          header};
}

/// The file is opened again when it is read: a process may not hold thousands of tiles open.
Layer layer_of(const GisHeader& header, const std::function<std::unique_ptr<GisFile>()>& open) {
  return {.size = header.size,
          .declared = header,
          .is_8_bit = header.type == SampleType::kByte,
          .is_coloured = header.is_coloured,
          .read = [open](const Reading& how) {
            const std::unique_ptr<GisFile> file = open();
            if (!file) throw FormatError("changed while it was read; try again");
            return read_gis(*file, how.source, how.largest_side, how.progress);
          }};
}

}  // namespace

std::vector<Layer> gis_layers(const std::filesystem::path& path) {
  const std::unique_ptr<GisFile> file = open_gis(path);
  if (!file) return {};
  if (file->header().variables.empty()) return {layer_of(file->header(), [path] { return open_gis(path); })};
  std::vector<Layer> layers;
  for (const std::string& variable : file->header().variables) {
    const auto open = [variable] { return open_variable_with_gdal(variable); };
    const std::unique_ptr<GisFile> grid = open();
    if (!grid) continue;  // Such as a list of names.
    layers.push_back(layer_of(grid->header(), open));
    layers.back().name = variable.substr(variable.rfind(':') + 1);
  }
  if (layers.empty()) throw FormatError("holds no grid of heights");
  return layers;
}

Raster read_gis(GisFile& file, const MapSource& source, int largest_side, Progress& progress) {
  const GisHeader& header = file.header();
  check_size(header);
  std::vector<std::string> notices = header.facts.notices;
  const Int2 stride = reduction_for(header.size, largest_side, notices);

  // A TIFF of whole numbers that says nothing of its place is only a picture.
  const bool is_picture = header.is_coloured || (!header.where && header.is_tiff);
  Raster raster;
  if (is_picture && header.type == SampleType::kByte) {
    raster = read_picture<std::uint8_t>(file, stride, source.encoding, progress);
  } else if (is_picture && header.type == SampleType::kUInt16) {
    raster = read_picture<std::uint16_t>(file, stride, source.encoding, progress);
  } else {
    raster = read_heights(file, stride, progress);
  }
  raster.facts.notices.insert(raster.facts.notices.end(), notices.begin(), notices.end());
  raster.declared.where = header.where;
  if (header.where) raster.declared.where->thin(stride);
  return raster;
}

std::optional<PlacedPicture> read_gis_picture(const std::filesystem::path& path, int largest_side) {
  const std::unique_ptr<GisFile> file = open_gis(path);
  if (!file) return std::nullopt;
  const GisHeader& header = file->header();
  check_size(header);
  const Int2 stride = (header.size - 1) / largest_side + 1;
  PlacedPicture picture{.where = header.where};
  picture.colours = header.type == SampleType::kByte     ? read_colours<std::uint8_t>(*file, stride)
                    : header.type == SampleType::kUInt16 ? read_colours<std::uint16_t>(*file, stride)
                                                         : read_colours<float>(*file, stride);
  if (picture.where) picture.where->thin(stride);
  return picture;
}

}  // namespace vantage
