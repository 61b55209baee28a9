#include "elevation/gdal/gdal_file.h"

#include <fmt/format.h>

#include "base/text.h"
#include "elevation/gdal/crs.h"
#include "elevation/gdal/dataset.h"

namespace vantage {
namespace {

Gdal::Handle band_of(const Dataset& dataset, int index = 0) {
  return gdal().GDALGetRasterBand(dataset.get(), index + 1);
}

std::string format_of(const Dataset& dataset) {
  std::string driver = driver_of(dataset);
  constexpr std::array kKnownAs{
      std::pair{"GTiff", "GeoTIFF"},           std::pair{"SRTMHGT", "SRTM"},
      std::pair{"AAIGrid", "Esri ASCII grid"}, std::pair{"HFA", "Erdas Imagine"},
      std::pair{"EHdr", "Esri BIL"},           std::pair{"USGSDEM", "USGS DEM"},
      std::pair{"GPKG", "GeoPackage"},         std::pair{"JP2OpenJPEG", "JPEG 2000"},
      std::pair{"AIG", "Esri binary grid"},    std::pair{"RST", "Idrisi"}};
  for (const auto& [short_name, name] : kKnownAs) {
    if (driver == short_name) return name;
  }
  return driver;
}

/// These two drivers take any file for raw samples if a header of its name lies beside it, and read zeros
/// past its end.
void check_fits_header(const Dataset& dataset, const std::filesystem::path& file) {
  const std::string extension = extension_of(file);
  if (driver_of(dataset) != "ENVI" && driver_of(dataset) != "EHdr") return;
  const Int2 size = size_of(dataset);
  const double bytes = static_cast<double>(size.x) * size.y * gdal().GDALGetRasterCount(dataset.get()) *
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

std::optional<Georeference> georeference_of(const Dataset& dataset) {
  std::array<double, 6> t{};
  if (gdal().GDALGetGeoTransform(dataset.get(), t.data()) != Gdal::kSuccess) return std::nullopt;
  return if_meaningful(
      {{t[0], t[3]}, {t[1], t[4]}, {t[2], t[5]}, crs_of(gdal().GDALGetSpatialRef(dataset.get()))});
}

std::vector<Rgba> palette_of(Gdal::Handle band) {
  Gdal::Handle table = gdal().GDALGetRasterColorTable(band);
  std::vector<Rgba> palette(table != nullptr ? gdal().GDALGetColorEntryCount(table) : 0);
  for (int each = 0; each < std::ssize(palette); ++each) {
    const std::int16_t* entry = gdal().GDALGetColorEntry(table, each);
    palette[each] = Rgba(entry[0], entry[1], entry[2], entry[3]);
  }
  return palette;
}

/// The items are those of netCDF's CF conventions.
Vertical vertical_of_band(Gdal::Handle band) {
  const auto item = [&](const char* name) {
    const char* text = gdal().GDALGetMetadataItem(band, name, nullptr);
    return lower_case(text != nullptr ? text : "");
  };
  Vertical vertical = Vertical::named(gdal().GDALGetRasterUnitType(band),
                                      fmt::format("{} {} {}", gdal().GDALGetDescription(band),
                                                  item("NETCDF_VARNAME"), item("standard_name")));
  vertical.take_positive(item("positive"));
  return vertical;
}

/// Maps of the Moon and the planets often hold the distance from the centre, in metres or in kilometres.
void measure_from_the_surface(GisHeader& header) {
  if (!header.where || !header.where->crs) return;
  for (const double unit : {1.0, 1000.0}) {
    if (std::abs(header.offset * unit / header.where->crs->equatorial_radius - 1) > 0.01) continue;
    header.facts.notices.push_back(
        fmt::format("heights are measured from a sphere of radius {:.7g} km (set them with --height-range)",
                    header.offset * unit / 1000));
    header.offset = 0;
    header.scale *= unit;
    header.vertical = {.unit = 1};
  }
}

class GdalFile final : public GisFile {
 public:
  explicit GdalFile(Dataset dataset) : dataset_(std::move(dataset)) {
    const Gdal& api = gdal();
    if (api.GDALGetRasterCount(dataset_.get()) == 0) {
      header_.variables = variables_of(dataset_);
      if (header_.variables.empty()) throw FormatError("holds no grid of heights");
      return;
    }
    Gdal::Handle band = band_of(dataset_);
    const int type = api.GDALGetRasterDataType(band);
    header_.facts.format = format_of(dataset_);
    header_.size = size_of(dataset_);
    if (type == Gdal::kByte) header_.type = SampleType::kByte;
    if (type == Gdal::kUInt16) header_.type = SampleType::kUInt16;
    header_.is_coloured = api.GDALGetRasterCount(dataset_.get()) >= 3 &&
                          api.GDALGetRasterColorInterpretation(band) == Gdal::kRedBand;
    header_.bands = api.GDALGetRasterCount(dataset_.get());
    header_.palette = palette_of(band);
    header_.is_tiff = driver_of(dataset_) == "GTiff";
    header_.has_mask = (api.GDALGetMaskFlags(band) & Gdal::kMaskPerDataset) != 0;
    header_.has_overviews = api.GDALGetOverviewCount(band) > 0;
    header_.where = georeference_of(dataset_);
    header_.scale = api.GDALGetRasterScale(band, nullptr);
    header_.offset = api.GDALGetRasterOffset(band, nullptr);
    header_.vertical = vertical_of_band(band);
    int has_nodata = 0;
    const double nodata = api.GDALGetRasterNoDataValue(band, &has_nodata);
    if (has_nodata != 0) header_.nodata = nodata;
    measure_from_the_surface(header_);
  }

  void read(const SampleTarget& target, Progress& progress) override {
    for (int band = 0; band < target.bands; ++band)
      read_into(band_of(dataset_, band), target, band, progress);
  }
  void read_mask(const SampleTarget& target, Progress& progress) override {
    read_into(gdal().GDALGetMaskBand(band_of(dataset_)), target, 0, progress);
  }

 private:
  void read_into(Gdal::Handle band, const SampleTarget& target, int place, Progress& progress) const {
    std::visit(
        [&](auto* first) {
          read_band(band, header_.size, target.stride, first + place, target.bands, progress);
        },
        target.first);
  }

  Dataset dataset_;
};

}  // namespace

std::unique_ptr<GisFile> open_with_gdal(const std::filesystem::path& file) {
  Dataset dataset = open_dataset(file);
  // A planetary image may have its label in a file beside it.
  for (const char* ending : {".lbl", ".LBL", ".xml"}) {
    const std::filesystem::path label = std::filesystem::path(file).replace_extension(ending);
    std::error_code ignored;
    if (!dataset && (extension_of(file) == ".img" || extension_of(file) == ".cub") &&
        std::filesystem::is_regular_file(label, ignored))
      dataset = open_dataset(label);
  }
  if (!dataset) return nullptr;
  check_fits_header(dataset, file);
  return std::make_unique<GdalFile>(std::move(dataset));
}

std::unique_ptr<GisFile> open_variable_with_gdal(const std::string& variable) {
  Dataset dataset = open_variable(variable);
  if (!dataset || gdal().GDALGetRasterCount(dataset.get()) == 0) return nullptr;
  return std::make_unique<GdalFile>(std::move(dataset));
}

}  // namespace vantage
