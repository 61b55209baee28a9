#include "elevation/gis_reader.h"

namespace vantage {
namespace {

constexpr const char* kWayOut = "this build has none, so install libgdal-dev and build Vantage again";

}  // namespace

std::optional<Raster> read_gis(const MapSource& /*source*/, int /*largest_side*/, Progress& /*progress*/) {
  throw FormatError(std::string("is not an image, a RAW file or an ASCII grid, and GIS formats need GDAL; ") +
                    kWayOut);
}

std::optional<Grid<Rgba>> read_gis_colours(const std::filesystem::path& /*file*/, int /*largest_side*/) {
  throw FormatError(std::string("is not a PNG, JPEG, BMP or TGA, and TIFF needs GDAL; ") + kWayOut);
}

std::optional<Crs> read_prj(const std::string& /*text*/) {
  throw FormatError(std::string("has a .prj file, which needs GDAL; ") + kWayOut);
}

}  // namespace vantage
