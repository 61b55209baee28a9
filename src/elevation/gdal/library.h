// GDAL, loaded only when a file needs it. Linked in the usual way, it and its hundred libraries would
// add 45 MB and 60 ms to every start, and every user would have to install it.
//
// Its C interface is stable, so the part that is used is declared here, and no build needs its headers.
// A test compares this with them.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <type_traits>

namespace vantage {

// clang-format off
#define VANTAGE_GDAL_FUNCTIONS(X) \
  X(CPLErrorReset, void()) \
  X(CPLGetLastErrorMsg, const char*()) \
  X(CPLGetLastErrorType, int()) \
  X(CPLQuietErrorHandler, void(int, int, const char*)) \
  X(CPLSetConfigOption, void(const char*, const char*)) \
  X(CPLSetErrorHandler, void*(void (*)(int, int, const char*))) \
  X(CSLDestroy, void(char**)) \
  X(GDALAllRegister, void()) \
  X(GDALClose, void(Handle)) \
  X(GDALDeregisterDriver, void(Handle)) \
  X(GDALGetColorEntry, const std::int16_t*(Handle, int)) \
  X(GDALGetColorEntryCount, int(Handle)) \
  X(GDALGetDataTypeSizeBytes, int(int)) \
  X(GDALGetDatasetDriver, Handle(Handle)) \
  X(GDALGetDescription, const char*(Handle)) \
  X(GDALGetDriver, Handle(int)) \
  X(GDALGetDriverByName, Handle(const char*)) \
  X(GDALGetDriverCount, int()) \
  X(GDALGetDriverShortName, const char*(Handle)) \
  X(GDALGetGeoTransform, int(Handle, double*)) \
  X(GDALGetMaskBand, Handle(Handle)) \
  X(GDALGetMaskFlags, int(Handle)) \
  X(GDALGetMetadata, const char* const*(Handle, const char*)) \
  X(GDALGetMetadataItem, const char*(Handle, const char*, const char*)) \
  X(GDALGetOverviewCount, int(Handle)) \
  X(GDALGetRasterBand, Handle(Handle, int)) \
  X(GDALGetRasterColorInterpretation, int(Handle)) \
  X(GDALGetRasterColorTable, Handle(Handle)) \
  X(GDALGetRasterCount, int(Handle)) \
  X(GDALGetRasterDataType, int(Handle)) \
  X(GDALGetRasterNoDataValue, double(Handle, int*)) \
  X(GDALGetRasterOffset, double(Handle, int*)) \
  X(GDALGetRasterScale, double(Handle, int*)) \
  X(GDALGetRasterUnitType, const char*(Handle)) \
  X(GDALGetRasterXSize, int(Handle)) \
  X(GDALGetRasterYSize, int(Handle)) \
  X(GDALGetSpatialRef, Handle(Handle)) \
  X(GDALOpenEx, Handle(const char*, unsigned, const char**, const char**, const char**)) \
  X(GDALRasterIO, int(Handle, int, int, int, int, int, void*, int, int, int, int, int)) \
  X(GDALRegisterDriver, int(Handle)) \
  X(GDALSetCacheMax64, void(std::int64_t)) \
  X(OCTDestroyCoordinateTransformation, void(Handle)) \
  X(OCTNewCoordinateTransformation, Handle(Handle, Handle)) \
  X(OCTTransform, int(Handle, int, double*, double*, double*)) \
  X(OSRCloneGeogCS, Handle(Handle)) \
  X(OSRGetAngularUnits, double(Handle, char**)) \
  X(OSRGetAttrValue, const char*(Handle, const char*, int)) \
  X(OSRGetInvFlattening, double(Handle, int*)) \
  X(OSRGetLinearUnits, double(Handle, char**)) \
  X(OSRGetSemiMajor, double(Handle, int*)) \
  X(OSRGetTargetLinearUnits, double(Handle, const char*, char**)) \
  X(OSRImportFromEPSG, int(Handle, int)) \
  X(OSRImportFromESRI, int(Handle, char**)) \
  X(OSRImportFromWkt, int(Handle, char**)) \
  X(OSRIsCompound, int(Handle)) \
  X(OSRIsGeographic, int(Handle)) \
  X(OSRIsProjected, int(Handle)) \
  X(OSRNewSpatialReference, Handle(const char*)) \
  X(OSRRelease, void(Handle)) \
  X(OSRSetAxisMappingStrategy, void(Handle, int)) \
  X(OSRSetPROJEnableNetwork, void(int)) \
  X(OSRSetPROJSearchPaths, void(const char* const*)) \
  X(VSIAllocFilesystemPluginCallbacksStruct, FileSystem*()) \
  X(VSIFCloseL, int(Handle)) \
  X(VSIFOpenL, Handle(const char*, const char*)) \
  X(VSIFReadL, std::size_t(void*, std::size_t, std::size_t, Handle)) \
  X(VSIFreeFilesystemPluginCallbacksStruct, void(FileSystem*)) \
  X(VSIGetFileSystemsPrefixes, char**()) \
  X(VSIInstallPluginHandler, int(const char*, const FileSystem*))
// clang-format on

/// The functions of GDAL's C interface, by their own names.
struct Gdal {
  /// A dataset, a band, a driver, a file, a coordinate system or a transformation.
  using Handle = void*;
  /// The start of a VSIFilesystemPluginCallbacksStruct.
  struct FileSystem {
    void* user_data;
    int (*stat)(void*, const char*, void*, int);
    std::array<void*, 5> unused;
    void* (*open)(void*, const char*, const char*);
  };
  static constexpr int kSuccess = 0, kFailure = 3;
  static constexpr int kByte = 1, kUInt16 = 2, kFloat32 = 6;
  static constexpr int kRead = 0, kOpenRaster = 2, kRedBand = 3, kMaskPerDataset = 2, kLongitudeFirst = 0;

#define VANTAGE_DECLARE(name, ...) \
  std::add_pointer_t<__VA_ARGS__> name = nullptr;  // NOLINT(bugprone-macro-parentheses)
  VANTAGE_GDAL_FUNCTIONS(VANTAGE_DECLARE)
#undef VANTAGE_DECLARE

  /// Not registered, since it has a network client of its own. Null if this GDAL lacks it.
  Handle netcdf_driver = nullptr;
};

/// Whether GDAL 3.4 or later is installed. The first call loads it.
bool has_gdal();
/// Advice for when it is not.
std::string how_to_get_gdal();
/// It has only the local elevation drivers, and no way to the network. Requires has_gdal().
const Gdal& gdal();

/// One of GDAL's null-terminated lists, which may itself be null.
inline std::span<const char* const> items_of(const char* const* list) {
  std::size_t count = 0;
  while (list != nullptr && list[count] != nullptr) ++count;
  return {list, count};
}

}  // namespace vantage
