#include "base/files.h"
#include "base/paths.h"
#include "elevation/gdal/library.h"
#include "elevation/gdal/search.h"
#include "elevation/gis/units.h"
#include "support/fixtures.h"

#include <map>

#if __has_include(<gdal/gdal.h>)
#include <gdal/cpl_conv.h>
#include <gdal/cpl_string.h>
#include <gdal/gdal.h>
#include <gdal/ogr_srs_api.h>
#endif

namespace vantage {
namespace {

#if __has_include(<gdal/gdal.h>)
/// What a call cares about: the size, and which kind of register it travels in.
template <class T>
std::string passed_as() {
  if constexpr (std::is_void_v<T>) {
    return "void";
  } else if constexpr (std::is_pointer_v<T>) {
    return "pointer";
  } else {
    return std::to_string(sizeof(T)) + (std::is_floating_point_v<T> ? " float" : " integer");
  }
}

template <class Result, class... Arguments>
std::vector<std::string> call_of(Result (* /*function*/)(Arguments...), bool ignores_result) {
  return {ignores_result ? "" : passed_as<Result>(), passed_as<Arguments>()...};
}

TEST(GdalInterface, IsDeclaredAsInGdalsOwnHeaders) {
  // GDALClose has returned a status since 3.7, and a caller may ignore it.
#define VANTAGE_COMPARE(name, ...)                                                \
  EXPECT_EQ(call_of(Gdal{}.name, std::string_view(#name) == "GDALClose"),         \
            call_of(decltype(&::name){}, std::string_view(#name) == "GDALClose")) \
      << #name;
  VANTAGE_GDAL_FUNCTIONS(VANTAGE_COMPARE)  // NOLINT(bugprone-macro-parentheses)
#undef VANTAGE_COMPARE
  EXPECT_EQ(offsetof(Gdal::FileSystem, stat), offsetof(VSIFilesystemPluginCallbacksStruct, stat));
  EXPECT_EQ(offsetof(Gdal::FileSystem, open), offsetof(VSIFilesystemPluginCallbacksStruct, open));
  const std::vector<int> ours{Gdal::kSuccess, Gdal::kSuccess,        Gdal::kFailure,       Gdal::kByte,
                              Gdal::kUInt16,  Gdal::kFloat32,        Gdal::kRead,          Gdal::kOpenRaster,
                              Gdal::kRedBand, Gdal::kMaskPerDataset, Gdal::kLongitudeFirst};
  const std::vector<int> theirs{CE_None,
                                OGRERR_NONE,
                                CE_Failure,
                                GDT_Byte,
                                GDT_UInt16,
                                GDT_Float32,
                                GF_Read,
                                GDAL_OF_RASTER | GDAL_OF_READONLY,
                                GCI_RedBand,
                                GMF_PER_DATASET,
                                OAMS_TRADITIONAL_GIS_ORDER};
  EXPECT_EQ(ours, theirs);
}
#endif

class GdalSearch : public testing::Test {
 protected:
  std::filesystem::path install(const char* name) {
    std::filesystem::create_directories((disk_ / name).parent_path());
    write_file(disk_ / name, "x");
    return disk_ / name;
  }
  std::string folder(const char* name) { return to_utf8(disk_ / name); }
  static std::vector<std::filesystem::path> search(System system,
                                                   std::map<std::string, std::string> environment) {
    return gdal_libraries(system, [&](const char* name) { return environment[name]; });
  }

 private:
  ScratchFolder disk_;
};

TEST_F(GdalSearch, OnWindowsItIsOnThePathOrInQgisAndNeverAnImportLibrary) {
  install("conda/gdal.lib");
  install("programs/QGIS 3.44/bin/gdal_plugin.dll");
  const std::vector expected{install("programs/QGIS 3.44/bin/gdal311.dll"),
                             install("programs/QGIS 3.40/bin/gdal309.dll"), install("conda/gdal.dll")};
  EXPECT_EQ(
      search(System::kWindows, {{"PATH", ".;;" + folder("conda")}, {"ProgramFiles", folder("programs")}}),
      expected);
  EXPECT_EQ(projection_data_beside(expected[1]), "");
  const std::filesystem::path database = install("programs/QGIS 3.40/share/proj/proj.db");
  EXPECT_EQ(projection_data_beside(expected[1]), database.parent_path());
}

TEST_F(GdalSearch, AnyVersionWillDoAndTheUsersChoiceIsFinal) {
  const std::filesystem::path upgraded = install("conda/lib/libgdal.41.dylib");
  EXPECT_EQ(std::ranges::count(search(System::kMac, {{"CONDA_PREFIX", folder("conda")}}), upgraded), 1);
  for (const char* name : {"libgdal.so.30", "libgdal.so.39"})
    EXPECT_EQ(std::ranges::count(search(System::kFedora, {}), std::filesystem::path(name)), 1);
  EXPECT_EQ(search(System::kDebian, {{"VANTAGE_GDAL_LIBRARY", "mine.so"}}),
            std::vector<std::filesystem::path>{"mine.so"});
}

TEST(EpsgTables, AgreeWithGdal) {
  if (!has_gdal()) GTEST_SKIP();
  int vertical = 0, depths = 0, projected = 0;
  for (int code = 2000; code < 33000; ++code) {
    const std::optional<VerticalAxis> axis = axis_of_vertical_system(code);
    const std::optional<double> unit = unit_of_projected_system(code);
    if (!axis && !unit) continue;
    const std::unique_ptr<void, decltype(Gdal::OSRRelease)> system(gdal().OSRNewSpatialReference(nullptr),
                                                                   gdal().OSRRelease);
    gdal().CPLSetConfigOption("OSR_USE_NON_DEPRECATED", "NO");
    if (gdal().OSRImportFromEPSG(system.get(), code) != Gdal::kSuccess)
      continue;  // It is newer than this GDAL.
    const double theirs = gdal().OSRGetTargetLinearUnits(system.get(), axis ? "VERT_CS" : nullptr, nullptr);
    ASSERT_NEAR(unit.value_or(axis.value_or(VerticalAxis{}).unit), theirs, 1e-9) << code;
    ++(axis ? vertical : projected);
    if (!axis) continue;
    ASSERT_EQ(axis->points_down, std::string(gdal().OSRGetAttrValue(system.get(), "AXIS", 1)) == "DOWN")
        << code;
    depths += axis->points_down ? 1 : 0;
  }
  gdal().CPLSetConfigOption("OSR_USE_NON_DEPRECATED", nullptr);
  EXPECT_TRUE(vertical > 200 && depths > 25 && projected > 900)
      << vertical << " " << depths << " " << projected;
}

}  // namespace
}  // namespace vantage
