#include "elevation/gdal/library.h"
#include <list>
#include "elevation/gis_reader.h"
#include "io/platform.h"

namespace vantage {
namespace {

// Other formats, such as VRT and WMS, can name any file or server, also from a file beside the one opened.
void keep_only_elevation_drivers(const Gdal& api) {
  constexpr std::array kAllowed{"GTiff", "SRTMHGT", "AAIGrid", "DTED",     "USGSDEM", "HFA",
                                "EHdr",  "ENVI",    "BT",      "XYZ",      "netCDF",  "GSAG",
                                "GSBG",  "GS7BG",   "SAGA",    "Terragen", "HF2"};
  api.GDALAllRegister();
  for (int each = api.GDALGetDriverCount() - 1; each >= 0; --each) {
    GDALDriverH driver = api.GDALGetDriver(each);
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
  VSIFilesystemPluginCallbacksStruct* nothing_there = api.VSIAllocFilesystemPluginCallbacksStruct();
  nothing_there->open = [](void*, const char*, const char*) -> void* { return nullptr; };
  nothing_there->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
  for (const std::string& prefix : closed) api.VSIInstallPluginHandler(prefix.c_str(), nothing_there);
  api.VSIFreeFilesystemPluginCallbacksStruct(nothing_there);
  api.OSRSetPROJEnableNetwork(0);
}

Gdal load_gdal() {
  void* library = load_library(VANTAGE_GDAL_LIBRARY);
  Gdal api;
  const auto find = [&](auto& function, const char* name) {
    if (library != nullptr)
      function = reinterpret_cast<std::remove_reference_t<decltype(function)>>(find_function(library, name));
    if (function == nullptr)
      throw FormatError("needs GDAL, and " VANTAGE_GDAL_LIBRARY " cannot be loaded; install libgdal-dev");
  };
#define VANTAGE_FIND(name) find(api.name, #name);
  VANTAGE_GDAL_FUNCTIONS(VANTAGE_FIND)
#undef VANTAGE_FIND

  api.CPLSetErrorHandler(api.CPLQuietErrorHandler);
  api.CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES",
                         "NO");                            // Nothing is written beside the user's file.
  api.CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");  // The vertical unit is in there.
  api.CPLSetConfigOption("AAIGRID_DATATYPE", "Float64");
  api.GDALSetCacheMax64(64 << 20);
  keep_only_elevation_drivers(api);
  keep_only_local_file_systems(api);
  return api;
}

}  // namespace

const Gdal& gdal() {
  static const Gdal functions = load_gdal();
  return functions;
}

}  // namespace vantage
