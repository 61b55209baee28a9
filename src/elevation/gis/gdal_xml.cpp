#include "elevation/gis/gdal_xml.h"

#include <utility>

#include "base/text.h"
#include "elevation/gdal/crs.h"
#include "elevation/gis/map_projection.h"
#include "elevation/gis/wkt.h"

namespace vantage {

std::string text_of(const tinyxml2::XMLElement& parent, const char* name) {
  const tinyxml2::XMLElement* child = parent.FirstChildElement(name);
  return child != nullptr && child->GetText() != nullptr ? child->GetText() : "";
}

std::optional<double> number_of(const tinyxml2::XMLElement& parent, const char* name) {
  const std::vector<double> numbers = numbers_listed_in(text_of(parent, name));
  return numbers.empty() ? std::nullopt : std::optional(numbers.front());
}

std::vector<double> numbers_listed_in(const std::string& text) {
  std::vector<double> numbers;
  for (const char* next = text.c_str();;) {
    while (*next == ',' || is_space(*next)) ++next;
    char* end = nullptr;
    const double number = std::strtod(next, &end);
    if (std::exchange(next, end) == end) return numbers;
    numbers.push_back(number);
  }
}

std::optional<Crs> crs_described_by(const std::string& text) {
  if (text.empty()) return std::nullopt;
  if (lower_case(text).starts_with("epsg:")) {
    const auto code = static_cast<int>(std::strtol(text.substr(5, 6).c_str(), nullptr, 10));
    Crs crs{.is_geographic = code == 4326 || code == 4269 || code == 4258};
    if (const std::optional<MapProjection> projection = projection_numbered(code, crs))
      set_projection(crs, *projection);
    return crs.is_geographic || crs.place_of ? std::optional(crs) : std::nullopt;
  }
  std::optional<Crs> crs = parse_wkt(text);
  if ((!crs || crs->has_unknown_projection) && has_gdal()) return read_prj_with_gdal(text);
  return crs;
}

void read_declarations(const tinyxml2::XMLElement& dataset, const tinyxml2::XMLElement* band,
                       Declarations& declared) {
  const std::optional<Crs> own_crs = declared.where ? declared.where->crs : std::nullopt;
  if (const std::vector<double> t = numbers_listed_in(text_of(dataset, "GeoTransform")); t.size() == 6)
    declared.where = if_meaningful({{t[0], t[3]}, {t[1], t[4]}, {t[2], t[5]}, own_crs});
  if (const std::optional<Crs> crs = crs_described_by(text_of(dataset, "SRS")); crs && declared.where)
    declared.where->crs = crs;
  if (band == nullptr) return;
  declared.scale = number_of(*band, "Scale").value_or(declared.scale);
  declared.offset = number_of(*band, "Offset").value_or(declared.offset);
  if (const std::optional<double> nodata = number_of(*band, "NoDataValue")) declared.nodata = nodata;
  if (const std::optional<double> unit = length_unit_named(text_of(*band, "UnitType")))
    declared.height_unit = unit;
}

}  // namespace vantage
