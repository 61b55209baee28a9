#include "elevation/gis/geo_keys.h"

#include <fmt/format.h>

#include "base/text.h"
#include "elevation/gis/map_projection.h"
#include "elevation/gis/wkt.h"

namespace vantage {
namespace {

// The numbers are those of the GeoTIFF standard. Units and coordinate systems are the EPSG registry's.
constexpr std::uint32_t kKeysTag = 34735, kKeyNumbersTag = 34736, kKeyTextTag = 34737;
enum Key {
  kModelType = 1024,
  kRasterType = 1025,
  kAngularUnit = 2054,
  kAngularUnitSize = 2055,
  kEquatorialRadius = 2057,
  kPolarRadius = 2058,
  kInverseFlattening = 2059,
  kProjectedSystem = 3072,
  kProjection = 3074,
  kMethod = 3075,
  kLinearUnit = 3076,
  kLinearUnitSize = 3077,
  kFirstParallel = 3078,
  kSecondParallel = 3079,
  kOriginLongitude = 3080,
  kOriginLatitude = 3081,
  kFalseEasting = 3082,
  kFalseNorthing = 3083,
  kFalseOriginLongitude = 3084,
  kFalseOriginLatitude = 3085,
  kFalseOriginEasting = 3086,
  kFalseOriginNorthing = 3087,
  kCentreLongitude = 3088,
  kCentreLatitude = 3089,
  kScaleAtOrigin = 3092,
  kVerticalSystem = 4096,
  kVerticalUnit = 4099,
};
constexpr int kProjectedModel = 1, kGeographicModel = 2, kUserDefined = 32767;

std::optional<double> degrees_in(int unit_code) {
  switch (unit_code) {
    case 9101: return glm::degrees(1.0);
    case 9102: return 1;
    case 9103: return 1.0 / 60;
    case 9104: return 1.0 / 3600;
    case 9105: return 0.9;  // A grad.
    default: return std::nullopt;
  }
}

}  // namespace

// The table has rows of four: a key, the tag that holds its value, a count, and a place in that tag.
// With no tag, the last is the value itself. The first row is a heading.
GeoKeys::GeoKeys(const Tiff& tiff) : names_(tiff.text(kKeyTextTag)) {
  const std::vector<double> table = tiff.numbers(kKeysTag);
  const std::vector<double> values = tiff.numbers(kKeyNumbersTag);
  for (std::size_t row = 4; row + 3 < table.size(); row += 4) {
    const double key = table[row], tag = table[row + 1], last = table[row + 3];
    if (!(key >= 0 && key <= 65535 && last >= 0)) continue;
    if (tag == 0) numbers_[static_cast<int>(key)] = last;
    if (tag == kKeyNumbersTag && last < static_cast<double>(values.size()))
      numbers_[static_cast<int>(key)] = values[static_cast<std::size_t>(last)];
  }
}

double GeoKeys::number(std::initializer_list<int> keys, double otherwise) const {
  for (const int key : keys) {
    if (numbers_.contains(key) && std::isfinite(numbers_.at(key))) return numbers_.at(key);
  }
  return otherwise;
}

int GeoKeys::code(int key) const { return static_cast<int>(std::clamp(number({key}, 0), 0.0, 65535.0)); }

bool GeoKeys::places_samples() const { return code(kRasterType) == 2; }

Vertical GeoKeys::vertical() const {
  const int system = code(kVerticalSystem);
  const std::optional<VerticalAxis> axis = axis_of_vertical_system(system);
  Vertical vertical{.unit = length_unit_numbered(code(kVerticalUnit))};
  if (axis) {
    // Writers put the metre's code beside a system in feet, and that of a foot beside one in metres.
    if (axis->unit != 1 || code(kVerticalUnit) == 0) vertical.unit = axis->unit;
    vertical.way = axis->points_down ? Vertical::Way::kDown : Vertical::Way::kUp;
  } else if (has_text(lower_case(names_), " depth")) {
    vertical.way = Vertical::Way::kCalledDepth;
  }
  // The first version of GeoTIFF had codes of its own, for heights above an ellipsoid or a datum.
  const bool is_ellipsoidal = (system >= 5001 && system <= 5106) || system == 4979 || system == 4326;
  if (!vertical.unit && code(kVerticalUnit) != 0) {
    vertical.unknown = fmt::format("the unit of its heights, EPSG:{},", code(kVerticalUnit));
  } else if (!axis && !is_ellipsoidal && system != 0 && (system != kUserDefined || !vertical.unit)) {
    vertical.unknown = fmt::format("its vertical coordinate system, EPSG:{},", system);
  }
  if (system != 0 && !vertical.unit) vertical.unit = 1;
  return vertical;
}

// Newer files leave out a unit that follows from the system's code.
void GeoKeys::set_linear_unit(Crs& crs) const {
  const std::string name = names_.substr(0, names_.find(" + "));  // After that comes the heights' own.
  std::optional<double> unit = length_unit_numbered(code(kLinearUnit));
  if (!unit && numbers_.contains(kLinearUnitSize)) unit = number({kLinearUnitSize}, 1);
  if (!unit && code(kLinearUnit) % kUserDefined != 0) {
    crs.unknown = fmt::format("the unit of its cells, EPSG:{},", code(kLinearUnit));
    return;
  }
  if (!unit) unit = unit_of_projected_system(code(kProjectedSystem));
  if (!unit && has_text(name, "(ftUS)")) unit = kSurveyFoot;
  if (!unit && has_text(name, "(ft)")) unit = kFoot;
  crs.unit = unit.value_or(1);
  if (Crs scratch; !unit && code(kProjectedSystem) % kUserDefined != 0 &&
                   !projection_numbered(code(kProjectedSystem), scratch))
    crs.unknown = fmt::format("its coordinate system, EPSG:{},", code(kProjectedSystem));
}

void GeoKeys::project(Crs& crs) const {
  using Kind = MapProjection::Kind;
  static const std::map<int, Kind> methods{{1, Kind::kTransverseMercator},
                                           {7, Kind::kMercator},
                                           {8, Kind::kLambertConic},
                                           {9, Kind::kLambertConic},
                                           {17, Kind::kEquirectangular}};
  std::optional<MapProjection> projection = projection_numbered(code(kProjectedSystem), crs);
  if (const int zone = code(kProjection) % 100; !projection && code(kProjection) / 200 == 80 && zone <= 60)
    projection = utm_zone(zone, code(kProjection) > 16100);  // 16001 is zone 1 north, and 16101 zone 1 south.
  if (!projection && methods.contains(code(kMethod)) && degrees_in(code(kAngularUnit)).value_or(1) == 1) {
    const Kind kind = methods.at(code(kMethod));
    const Vec2 origin(number({kOriginLongitude, kFalseOriginLongitude, kCentreLongitude}, 0),
                      number({kOriginLatitude, kFalseOriginLatitude, kCentreLatitude}, 0));
    const double parallel = number({kFirstParallel}, origin.y);
    projection = MapProjection{kind,
                               origin,
                               crs.unit * Vec2(number({kFalseEasting, kFalseOriginEasting}, 0),
                                               number({kFalseNorthing, kFalseOriginNorthing}, 0)),
                               {parallel, number({kSecondParallel}, parallel)},
                               number({kScaleAtOrigin}, 1)};
  }
  crs.has_unknown_projection = !projection;
  if (projection) set_projection(crs, *projection);
}

std::optional<Crs> GeoKeys::crs() const {
  // ArcGIS writes out in full whatever has no code.
  if (const std::size_t start = names_.find("ESRI PE String = "); start != std::string::npos) {
    std::optional<Crs> written = parse_wkt(names_.substr(names_.find('=', start) + 1));
    if (written) written->vertical = written->vertical.or_else(vertical());
    if (written) return written;
  }
  Crs crs{.vertical = vertical()};
  crs.equatorial_radius = number({kEquatorialRadius}, crs.equatorial_radius);
  crs.flattening =
      1 - number({kPolarRadius}, crs.equatorial_radius * (1 - crs.flattening)) / crs.equatorial_radius;
  if (const double inverse = number({kInverseFlattening}, -1); inverse >= 0)
    crs.flattening = inverse > 1 ? 1 / inverse : 0;
  if (code(kModelType) == kGeographicModel) {
    crs.is_geographic = true;
    crs.unit =
        degrees_in(code(kAngularUnit)).value_or(glm::degrees(number({kAngularUnitSize}, glm::radians(1.0))));
    return crs;
  }
  set_linear_unit(crs);
  if (code(kModelType) != kProjectedModel && code(kProjectedSystem) % kUserDefined == 0)  // A local grid.
    return if_telling(crs);
  project(crs);
  return crs;
}

}  // namespace vantage
