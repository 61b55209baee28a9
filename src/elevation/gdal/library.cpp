#include "elevation/gdal/library.h"

#include <algorithm>
#include <cassert>
#include <list>
#include <optional>

#include "base/paths.h"
#include "base/platform.h"
#include "elevation/gdal/search.h"

namespace vantage {
namespace {

// Other formats, such as VRT and WMS, can name any file or server, also from a file beside the one opened.
void keep_only_elevation_drivers(Gdal& api) {
  constexpr std::array kAllowed{
      "GTiff", "SRTMHGT", "AAIGrid", "DTED",     "USGSDEM", "HFA",  "EHdr", "ENVI",        "BT",  "GSAG",
      "GSBG",  "GS7BG",   "SAGA",    "Terragen", "HF2",     "AIG",  "RST",  "JP2OpenJPEG", "PDS", "PDS4",
      "ISIS2", "ISIS3",   "VICAR",   "GPKG",     "PNG",     "JPEG", "WEBP"};  // The last three are for a
                                                                              // GeoPackage's tiles.
  api.GDALAllRegister();
  api.netcdf_driver = api.GDALGetDriverByName("netCDF");
  for (int each = api.GDALGetDriverCount() - 1; each >= 0; --each) {
    Gdal::Handle driver = api.GDALGetDriver(each);
    if (std::ranges::count(kAllowed, std::string_view(api.GDALGetDriverShortName(driver))) == 0)
      api.GDALDeregisterDriver(driver);
  }
}

// Even an allowed format's side file can give a path such as /vsicurl/http://...
void keep_only_local_file_systems(const Gdal& api) {
  constexpr std::array kLocal{"/vsizip/", "/vsigzip/", "/vsimem/", "/vsisubfile/"};
  static std::list<std::string> closed{"/vsicurl?"};  // GDAL keeps pointers to these.
  char** prefixes = api.VSIGetFileSystemsPrefixes();
  for (const std::string_view prefix : items_of(prefixes)) {
    if (std::ranges::count(kLocal, prefix) == 0) closed.emplace_back(prefix);
  }
  api.CSLDestroy(prefixes);
  Gdal::FileSystem* nothing_there = api.VSIAllocFilesystemPluginCallbacksStruct();
  nothing_there->open = [](void*, const char*, const char*) -> void* { return nullptr; };
  nothing_there->stat = [](void*, const char*, void*, int) { return -1; };
  for (const std::string& prefix : closed) api.VSIInstallPluginHandler(prefix.c_str(), nothing_there);
  api.VSIFreeFilesystemPluginCallbacksStruct(nothing_there);
  api.OSRSetPROJEnableNetwork(0);
}

/// Empty if it is not there, or is too old to have them all.
std::optional<Gdal> find_functions(const std::filesystem::path& name) {
  void* library = load_library(name);
  if (library == nullptr) return std::nullopt;
  Gdal api;
  bool has_all = true;
  const auto find = [&](auto& function, const char* function_name) {
    function =
        reinterpret_cast<std::remove_reference_t<decltype(function)>>(find_function(library, function_name));
    has_all = has_all && function != nullptr;
  };
#define VANTAGE_FIND(name, ...) find(api.name, #name);
  VANTAGE_GDAL_FUNCTIONS(VANTAGE_FIND)
#undef VANTAGE_FIND
  return has_all ? std::optional(api) : std::nullopt;
}

void configure(Gdal& api, const std::filesystem::path& library) {
  api.CPLSetErrorHandler(api.CPLQuietErrorHandler);
  // Nothing is written beside the user's file.
  api.CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
  api.CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");  // The vertical unit is in there.
  api.CPLSetConfigOption("AAIGRID_DATATYPE", "Float64");
  // GMT and xarray write axes named only x and y. GDAL would drop their spacing, and their direction.
  api.CPLSetConfigOption("GDAL_NETCDF_IGNORE_XY_AXIS_NAME_CHECKS", "YES");
  api.GDALSetCacheMax64(64 << 20);
  if (const std::string folder = to_utf8(projection_data_beside(library)); !folder.empty())
    api.OSRSetPROJSearchPaths(std::array<const char*, 2>{folder.c_str(), nullptr}.data());
  keep_only_elevation_drivers(api);
  keep_only_local_file_systems(api);
}

const std::optional<Gdal>& loaded_gdal() {
  static const std::optional<Gdal> loaded = []() -> std::optional<Gdal> {
    for (const std::filesystem::path& library : gdal_libraries(this_system(), environment_variable)) {
      std::optional<Gdal> api = find_functions(library);
      if (!api) continue;
      configure(*api, library);
      return api;
    }
    return std::nullopt;
  }();
  return loaded;
}

}  // namespace

bool has_gdal() { return VANTAGE_USES_GDAL != 0 && loaded_gdal().has_value(); }

std::string how_to_get_gdal() {
  return VANTAGE_USES_GDAL != 0 || this_system() == System::kBrowser
             ? how_to_get(Extra::kGdal)
             : "install it, and build Vantage with -DVANTAGE_GDAL=ON";
}

const Gdal& gdal() {
  assert(has_gdal());
  return *loaded_gdal();
}

}  // namespace vantage
