#include "elevation/gdal/dataset.h"
#include <fmt/format.h>
#include "base/paths.h"
#include "base/text.h"

namespace vantage {
namespace {

/// GDAL fails in the same way on a file that is cut off and on a kind that it lacks. Only its words differ.
FormatError read_error() {
  const std::string words = gdal().CPLGetLastErrorMsg();
  const std::size_t tail = words.size() > 120 ? words.size() - 120 : 0;  // It starts with the whole path.
  return FormatError{
      fmt::format("cannot be read by GDAL, which says \"{}\"; check that it came whole, with any files that "
                  "belong to it, or convert it to a GeoTIFF",
                  words.substr(tail))};
}

/// The netCDF driver is there only while it opens a netCDF file, so that no other file can hand it an
/// address.
Dataset open_named(const std::string& name, bool is_netcdf) {
  Gdal::Handle extra_driver = is_netcdf ? gdal().netcdf_driver : nullptr;
  if (extra_driver != nullptr) gdal().GDALRegisterDriver(extra_driver);
  gdal().CPLErrorReset();
  Dataset dataset(gdal().GDALOpenEx(name.c_str(), Gdal::kOpenRaster, nullptr, nullptr, nullptr),
                  [](void* opened) { gdal().GDALClose(opened); });
  if (extra_driver != nullptr) gdal().GDALDeregisterDriver(extra_driver);
  return dataset;
}

}  // namespace

Dataset open_dataset(const std::filesystem::path& file) {
  // The "." keeps a folder named like one of GDAL's virtual file systems from being taken for it.
  const std::filesystem::path absolute = std::filesystem::absolute(file);
  const std::string path = to_utf8(absolute.root_path() / "." / absolute.relative_path());
  const std::string start = read_start(file, 4096);
  Dataset dataset = open_named(path, start.starts_with("CDF") || has_text(start, "\x89HDF"));
  if (!dataset && gdal().CPLGetLastErrorType() >= Gdal::kFailure) throw read_error();
  return dataset;
}

std::vector<std::string> variables_of(const Dataset& dataset) {
  std::vector<std::string> names;
  for (const std::string_view item : items_of(gdal().GDALGetMetadata(dataset.get(), "SUBDATASETS"))) {
    if (const std::size_t marker = item.find("_NAME="); marker != std::string_view::npos)
      names.emplace_back(item.substr(marker + 6));
  }
  return names;
}

Dataset open_variable(const std::string& name) { return open_named(name, name.starts_with("NETCDF:")); }

Int2 size_of(const Dataset& dataset) {
  return {gdal().GDALGetRasterXSize(dataset.get()), gdal().GDALGetRasterYSize(dataset.get())};
}

std::string driver_of(const Dataset& dataset) {
  return gdal().GDALGetDriverShortName(gdal().GDALGetDatasetDriver(dataset.get()));
}

template <class T>
void read_band(Gdal::Handle band, Int2 size, Int2 stride, T* first, int spacing, Progress& progress) {
  constexpr int kRowsAtOnce = 512;
  const Int2 kept = size / stride;
  const int type = std::array{Gdal::kByte, Gdal::kUInt16, Gdal::kFloat32}[sizeof(T) / 2];
  const int pixel_bytes = spacing * static_cast<int>(sizeof(T));
  gdal().CPLErrorReset();
  for (int row = 0; row < kept.y; row += kRowsAtOnce) {
    const int rows = std::min(kRowsAtOnce, kept.y - row);
    const int result = gdal().GDALRasterIO(band, Gdal::kRead, 0, row * stride.y, kept.x * stride.x,
                                           rows * stride.y, first + std::int64_t{row} * kept.x * spacing,
                                           kept.x, rows, type, pixel_bytes, pixel_bytes * kept.x);
    if (result >= Gdal::kFailure || gdal().CPLGetLastErrorType() >= Gdal::kFailure) throw read_error();
    progress.report("Reading", 0.5 * row / kept.y);
  }
}
template void read_band(Gdal::Handle, Int2, Int2, std::uint8_t*, int, Progress&);
template void read_band(Gdal::Handle, Int2, Int2, std::uint16_t*, int, Progress&);
template void read_band(Gdal::Handle, Int2, Int2, float*, int, Progress&);

}  // namespace vantage
