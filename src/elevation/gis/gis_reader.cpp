#include "elevation/gis/gis_reader.h"
#include <fmt/format.h>
#include "elevation/gdal/crs.h"
#include "elevation/gdal/dataset.h"
#include "io/text.h"

namespace vantage {
namespace {

Gdal::Handle band_of(const Dataset& dataset, int index = 0) {
  return gdal().GDALGetRasterBand(dataset.get(), index + 1);
}

bool is_coloured(const Dataset& dataset) {
  return gdal().GDALGetRasterCount(dataset.get()) >= 3 &&
         gdal().GDALGetRasterColorInterpretation(band_of(dataset)) == Gdal::kRedBand;
}

std::string format_of(const Dataset& dataset) {
  std::string driver = driver_of(dataset);
  constexpr std::array kKnownAs{std::pair{"GTiff", "GeoTIFF"},           std::pair{"SRTMHGT", "SRTM"},
                                std::pair{"AAIGrid", "Esri ASCII grid"}, std::pair{"HFA", "Erdas Imagine"},
                                std::pair{"EHdr", "Esri BIL"},           std::pair{"USGSDEM", "USGS DEM"}};
  for (const auto& [short_name, name] : kKnownAs) {
    if (driver == short_name) return name;
  }
  return driver;
}

void check_readable(const Dataset& dataset, const std::filesystem::path& file) {
  constexpr double kMostSamples = 2e10;  // Thinning them still means reading them.
  const Int2 size = size_of(dataset);
  check_map_size(size.x, size.y, std::numeric_limits<int>::max());
  const double samples = static_cast<double>(size.x) * size.y;
  if (std::max(size.x, size.y) > 1'000'000 ||
      (samples > kMostSamples && gdal().GDALGetOverviewCount(band_of(dataset)) == 0)) {
    throw FormatError(
        fmt::format("is {} x {}, and the limit is a million a side and 2e10 samples; crop it, or add "
                    "overviews with gdaladdo",
                    size.x, size.y));
  }
  // These two take any file for raw samples if a header of its name lies beside it, and read zeros past its
  // end.
  const std::string extension = extension_of(file);
  if ((driver_of(dataset) != "ENVI" && driver_of(dataset) != "EHdr") || extension == ".zip" ||
      extension == ".gz")
    return;
  const double bytes = samples * gdal().GDALGetRasterCount(dataset.get()) *
                       gdal().GDALGetDataTypeSizeBytes(gdal().GDALGetRasterDataType(band_of(dataset)));
  const auto length = static_cast<double>(readable_size(file));
  if (length != bytes &&
      std::ranges::count(std::array{"", ".bil", ".bip", ".bsq", ".flt", ".dat", ".dem", ".img", ".bin"},
                         extension) == 0) {
    throw FormatError(
        "is not a format that Vantage reads, and does not fit the .hdr file beside it; convert it to a "
        "GeoTIFF");
  }
  if (length < bytes) {
    throw FormatError(
        fmt::format("is cut off: it is too short for {} x {} samples; copy it again", size.x, size.y));
  }
}

std::optional<double> height_unit_of(Gdal::Handle band) {
  const std::string name = lower_case(gdal().GDALGetRasterUnitType(band));
  const auto has = [&](const char* part) { return name.find(part) != std::string::npos; };
  if (has("ft") || has("foot") || has("feet")) return has("us") ? 1200.0 / 3937 : kFoot;
  if (name == "cm" || has("centimet")) return 0.01;
  if (name == "dm" || has("decimet")) return 0.1;
  if (name == "mm" || has("millimet")) return 0.001;
  if (name == "km" || has("kilomet")) return 1000;
  return name == "m" || has("met") ? std::optional(1.0) : std::nullopt;
}

std::optional<Georeference> georeference_of(const Dataset& dataset, Int2 stride) {
  std::array<double, 6> t{};
  if (gdal().GDALGetGeoTransform(dataset.get(), t.data()) != Gdal::kSuccess ||
      t == std::array<double, 6>{0, 1, 0, 0, 0, 1})
    return std::nullopt;
  if (!std::ranges::all_of(t, [](double each) { return std::abs(each) < 1e12; })) return std::nullopt;
  return Georeference{{t[0], t[3]},
                      Vec2(stride.x) * Vec2(t[1], t[4]),
                      Vec2(stride.y) * Vec2(t[2], t[5]),
                      crs_of(gdal().GDALGetSpatialRef(dataset.get())),
                      height_unit_of(band_of(dataset))};
}

template <class T>
Raster read_picture(const Dataset& dataset, Int2 stride, Encoding encoding, Progress& progress) {
  const Int2 size = size_of(dataset) / stride;
  const int channels = is_coloured(dataset) ? 3 : 1;
  std::vector<T> values(static_cast<std::size_t>(size.x) * size.y * channels);
  for (int channel = 0; channel < channels; ++channel)
    read_band(band_of(dataset, channel), size_of(dataset), stride, &values[channel], channels, progress);
  return raster_from_pixels(Pixels<T>{values.data(), size, channels, std::numeric_limits<T>::max()}, "TIFF",
                            encoding);
}

Raster read_heights(const Dataset& dataset, Int2 stride, Progress& progress) {
  Gdal::Handle band = band_of(dataset);
  const Int2 size = size_of(dataset);
  Grid<float> samples(size / stride);
  read_band(band, size, stride, samples.cells().data(), 1, progress);
  if ((gdal().GDALGetMaskFlags(band) & Gdal::kMaskPerDataset) != 0) {
    std::vector<std::uint8_t> mask(samples.cells().size());
    read_band(gdal().GDALGetMaskBand(band), size, stride, mask.data(), 1, progress);
    for (std::size_t each = 0; each < mask.size(); ++each) {
      if (mask[each] == 0) samples.cells()[each] = std::nanf("");
    }
  }
  int has_nodata = 0;
  const double nodata = gdal().GDALGetRasterNoDataValue(band, &has_nodata);
  return {std::move(samples),
          {.format = format_of(dataset)},
          Raster::Lengths{gdal().GDALGetRasterScale(band, nullptr), gdal().GDALGetRasterOffset(band, nullptr),
                          height_unit_of(band).value_or(1)},
          has_nodata != 0 ? std::optional(nodata) : std::nullopt};
}

}  // namespace

std::optional<Raster> read_gis(const MapSource& source, int largest_side, Progress& progress) {
  const Dataset dataset = open_dataset(source.file);
  if (!dataset) return std::nullopt;
  check_readable(dataset, source.file);
  std::vector<std::string> notices;
  const Int2 stride = reduction_for(size_of(dataset), largest_side, notices);
  std::optional<Georeference> where = georeference_of(dataset, stride);

  // A TIFF of whole numbers that says nothing of its place is only a picture.
  const int type = gdal().GDALGetRasterDataType(band_of(dataset));
  const bool is_picture = is_coloured(dataset) || (!where && driver_of(dataset) == "GTiff");
  Raster raster;
  if (is_picture && type == Gdal::kByte) {
    raster = read_picture<std::uint8_t>(dataset, stride, source.encoding, progress);
  } else if (is_picture && type == Gdal::kUInt16) {
    raster = read_picture<std::uint16_t>(dataset, stride, source.encoding, progress);
  } else {
    raster = read_heights(dataset, stride, progress);
  }
  raster.facts.notices.insert(raster.facts.notices.end(), notices.begin(), notices.end());
  if (where && raster.lengths) apply_georeference(*where, source, raster);
  return raster;
}

std::optional<Grid<Rgba>> read_gis_colours(const std::filesystem::path& file, int largest_side) {
  const Dataset dataset = open_dataset(file);
  if (!dataset) return std::nullopt;
  check_readable(dataset, file);
  if (gdal().GDALGetRasterDataType(band_of(dataset)) != Gdal::kByte)
    throw FormatError("is not 8 bits a channel; save it as a PNG or a JPEG");
  const Int2 size = size_of(dataset);
  const Int2 stride = (size - 1) / largest_side + 1;
  Grid<Rgba> colours(size / stride, Rgba(255));
  Progress unwatched;
  for (int channel = 0; channel < 3; ++channel)
    read_band(band_of(dataset, is_coloured(dataset) ? channel : 0), size, stride, &colours(0, 0)[channel], 4,
              unwatched);
  if (const auto where = georeference_of(dataset, stride))
    colours.mirror(where->per_column.x<0, where->per_row.y> 0);
  return colours;
}

}  // namespace vantage
