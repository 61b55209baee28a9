// GDAL, loaded only when a file needs it. Linked in the usual way, it and its hundred libraries would
// add 45 MB and 60 ms to every start.
#pragma once

#include <cpl_conv.h>
#include <cpl_string.h>
#include <gdal.h>
#include <ogr_srs_api.h>

#include <span>

namespace vantage {

// clang-format off
#define VANTAGE_GDAL_FUNCTIONS(X) \
  X(CPLErrorReset) X(CPLGetLastErrorMsg) X(CPLGetLastErrorType) X(CPLQuietErrorHandler) \
  X(CPLSetConfigOption) X(CPLSetErrorHandler) X(CSLDestroy) X(GDALAllRegister) X(GDALClose) \
  X(GDALDeregisterDriver) X(GDALGetDatasetDriver) X(GDALGetDriver) X(GDALGetDriverCount) \
  X(GDALGetDriverShortName) X(GDALGetGeoTransform) X(GDALGetMaskBand) X(GDALGetMaskFlags) \
  X(GDALGetMetadata) X(GDALGetOverviewCount) X(GDALGetRasterBand) X(GDALGetRasterColorInterpretation) \
  X(GDALGetRasterCount) X(GDALGetRasterDataType) X(GDALGetDataTypeSizeBytes) X(GDALGetRasterNoDataValue) \
  X(GDALGetRasterOffset) X(GDALGetRasterScale) X(GDALGetRasterUnitType) X(GDALGetRasterXSize) \
  X(GDALGetRasterYSize) X(GDALGetSpatialRef) X(GDALOpenEx) X(GDALRasterIO) X(GDALSetCacheMax64) \
  X(OCTDestroyCoordinateTransformation) X(OCTNewCoordinateTransformation) X(OCTTransform) \
  X(OSRCloneGeogCS) X(OSRGetAngularUnits) X(OSRGetAttrValue) X(OSRGetInvFlattening) X(OSRGetLinearUnits) \
  X(OSRGetSemiMajor) X(OSRGetTargetLinearUnits) X(OSRImportFromESRI) X(OSRIsCompound) X(OSRIsGeographic) \
  X(OSRIsProjected) X(OSRNewSpatialReference) X(OSRRelease) X(OSRSetAxisMappingStrategy) \
  X(OSRSetPROJEnableNetwork) X(VSIAllocFilesystemPluginCallbacksStruct) \
  X(VSIFreeFilesystemPluginCallbacksStruct) X(VSIGetFileSystemsPrefixes) X(VSIInstallPluginHandler) \
  X(VSIReadDirRecursive)
// clang-format on

/// The functions of GDAL's C interface, by their own names.
struct Gdal {
#define VANTAGE_DECLARE(name) decltype(&::name) name = nullptr;  // NOLINT(bugprone-macro-parentheses)
  VANTAGE_GDAL_FUNCTIONS(VANTAGE_DECLARE)
#undef VANTAGE_DECLARE
};

/// It has only the local elevation drivers, and no way to the network. Throws FormatError if it is not
/// installed.
const Gdal& gdal();

/// One of GDAL's null-terminated lists, which may itself be null.
inline std::span<char*> items_of(char** list) {
  std::size_t count = 0;
  while (list != nullptr && list[count] != nullptr) ++count;
  return {list, count};
}

}  // namespace vantage
