#include "elevation/gdal/crs.h"
#include <sstream>
#include "base/text.h"

namespace vantage {
namespace {

using OwnedSystem = std::unique_ptr<void, decltype(Gdal::OSRRelease)>;

std::optional<Crs> crs_with_east_first(const OwnedSystem& system) {
  gdal().OSRSetAxisMappingStrategy(system.get(), Gdal::kLongitudeFirst);
  return crs_of(system.get());
}

}  // namespace

std::optional<Crs> crs_of(Gdal::Handle system) {
  if (system == nullptr) return std::nullopt;
  const Gdal& api = gdal();
  Crs crs{.is_geographic = api.OSRIsGeographic(system) != 0};
  crs.unit = crs.is_geographic ? glm::degrees(api.OSRGetAngularUnits(system, nullptr))
                               : api.OSRGetLinearUnits(system, nullptr);
  if (api.OSRIsCompound(system) != 0) {
    const char* way = api.OSRGetAttrValue(system, "VERT_CS|AXIS", 1);
    const char* name = api.OSRGetAttrValue(system, "VERT_CS", 0);
    const bool is_known = name != nullptr && lower_case(name) != "unknown" && lower_case(name) != "unnamed";
    crs.vertical.unit = api.OSRGetTargetLinearUnits(system, "VERT_CS", nullptr);
    if (is_known) crs.vertical.way = Vertical::Way::kUp;
    if (way != nullptr && lower_case(way) == "down") crs.vertical.way = Vertical::Way::kDown;
  }
  if (!crs.is_geographic && api.OSRIsProjected(system) == 0) return if_telling(crs);
  crs.equatorial_radius = api.OSRGetSemiMajor(system, nullptr);
  const double inverse_flattening = api.OSRGetInvFlattening(system, nullptr);
  crs.flattening = inverse_flattening > 0 ? 1 / inverse_flattening : 0;
  if (crs.is_geographic) return crs;

  const char* projection = api.OSRGetAttrValue(system, "PROJECTION", 0);
  const std::string name = lower_case(projection != nullptr ? projection : "");
  crs.is_mercator = name.starts_with("mercator") || has_text(name, "pseudo_mercator");
  const OwnedSystem globe(api.OSRCloneGeogCS(system), api.OSRRelease);
  if (!globe) return crs;
  api.OSRSetAxisMappingStrategy(globe.get(), Gdal::kLongitudeFirst);
  const double degrees = glm::degrees(api.OSRGetAngularUnits(globe.get(), nullptr));
  Gdal::Handle inverse = api.OCTNewCoordinateTransformation(system, globe.get());
  if (inverse == nullptr) return crs;
  crs.place_of = [degrees, owned = std::shared_ptr<void>(inverse, api.OCTDestroyCoordinateTransformation)](
                     Vec2 point) -> std::optional<Vec2> {
    if (gdal().OCTTransform(owned.get(), 1, &point.x, &point.y, nullptr) == 0 ||
        !std::isfinite(point.x + point.y))
      return std::nullopt;
    return degrees * point;
  };
  return crs;
}

std::optional<Crs> read_prj_with_gdal(const std::string& text) {
  std::istringstream stream(text);
  std::vector<std::string> lines;
  for (std::string line; std::getline(stream, line);) lines.push_back(line.substr(0, line.find('\r')));
  std::vector<char*> list(lines.size() + 1);
  std::ranges::transform(lines, list.begin(), [](std::string& line) { return line.data(); });
  const OwnedSystem system(gdal().OSRNewSpatialReference(nullptr), gdal().OSRRelease);
  std::string whole = text;
  char* wkt = whole.data();
  const bool is_read =
      !lines.empty() && (gdal().OSRImportFromESRI(system.get(), list.data()) == Gdal::kSuccess ||
                         gdal().OSRImportFromWkt(system.get(), &wkt) == Gdal::kSuccess);
  return is_read ? crs_with_east_first(system) : std::nullopt;
}

std::optional<Crs> crs_numbered_with_gdal(int epsg_code) {
  const OwnedSystem system(gdal().OSRNewSpatialReference(nullptr), gdal().OSRRelease);
  return gdal().OSRImportFromEPSG(system.get(), epsg_code) == Gdal::kSuccess ? crs_with_east_first(system)
                                                                             : std::nullopt;
}

}  // namespace vantage
