#include "elevation/gis/arcinfo_prj.h"

#include <map>
#include <sstream>

#include "base/text.h"
#include "elevation/gis/map_projection.h"

namespace vantage {
namespace {

/// A number says how many of the unit make a metre. ArcInfo's foot is the US survey one.
std::optional<double> unit_given_as(const std::string& word) {
  if (const std::optional<LeadingNumber> number = leading_number(word);
      number && std::isfinite(number->value))
    return number->value > 0 ? std::optional(1 / number->value) : std::nullopt;
  return word == "feet" ? kSurveyFoot : length_unit_named(word);
}

}  // namespace

std::optional<Crs> parse_arcinfo_prj(const std::string& text) {
  std::map<std::string, std::string> values;
  std::istringstream lines(with_all_replaced(lower_case(text), "\r", "\n"));
  for (std::string line; std::getline(lines, line);) {
    std::string key, value;
    std::istringstream(line) >> key >> value;
    values.emplace(key, value);
  }
  if (!values.contains("projection")) return std::nullopt;
  const auto number = [&](const char* key) {
    return leading_number(values[key]).value_or(LeadingNumber{}).value;
  };

  Crs crs{.is_geographic = values["projection"] == "geographic"};
  if (const std::string& name = values["zunits"]; !name.empty() && name != "no") {
    crs.vertical.unit = unit_given_as(name);
    if (!crs.vertical.unit) crs.vertical.unknown = "the unit of its heights, \"" + name + "\",";
  }
  const std::string& name = values["units"];
  if (crs.is_geographic) {
    crs.unit = name == "ds"        ? 1.0 / 3600
               : name == "dm"      ? 1.0 / 60
               : name == "radians" ? glm::degrees(1.0)
                                   : 1;
    return crs;
  }
  crs.unit = unit_given_as(name).value_or(1);
  if (!unit_given_as(name)) crs.unknown = "the unit in its .prj file";
  const double zone = std::abs(number("zone"));
  crs.has_unknown_projection = values["projection"] != "utm" || !(zone >= 1 && zone <= 60);
  if (!crs.has_unknown_projection)
    set_projection(crs, utm_zone(static_cast<int>(zone), number("zone") < 0 || number("yshift") == 1e7));
  return crs;
}

}  // namespace vantage
