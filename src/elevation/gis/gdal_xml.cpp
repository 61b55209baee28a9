#include "elevation/gis/gdal_xml.h"

#include <utility>

#include "base/text.h"
#include "elevation/gis/crs_text.h"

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
  declared.vertical =
      Vertical::named(text_of(*band, "UnitType"), text_of(*band, "Description")).or_else(declared.vertical);
}

}  // namespace vantage
