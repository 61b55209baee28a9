#include "elevation/gis/units.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "base/text.h"
#include "elevation/gis/epsg_tables.h"

namespace vantage {
namespace {

struct NamedUnit {
  const char* words;  ///< Each has a space on both sides.
  double metres;
};

// The feet and yards of other countries differ from these by a few millionths.
constexpr std::array kNamedUnits{
    NamedUnit{" ftus usft ussft usfeet usfoot sft ", kSurveyFoot},
    NamedUnit{" ft foot feet ift intfeet pied pieds pies fuss fuß ", kFoot},
    NamedUnit{" m metre metres meter meters metro metros metri mètre mètres masl mamsl ", 1},
    NamedUnit{" dm decimetre decimetres decimeter decimeters ", 0.1},
    NamedUnit{" cm centimetre centimetres centimeter centimeters ", 0.01},
    NamedUnit{" mm millimetre millimetres millimeter millimeters ", 0.001},
    NamedUnit{" km kilometre kilometres kilometer kilometers ", 1000},
    NamedUnit{" fathom fathoms fath fm ftm ", 6 * kFoot},
    NamedUnit{" yd yard yards ", 3 * kFoot},
    NamedUnit{" inch inches ", kFoot / 12},
    NamedUnit{" chain chains ", 66 * kFoot},
    NamedUnit{" link links ", 0.66 * kFoot}};

std::optional<double> unit_among(std::span<const epsg::Systems> table, int code) {
  const auto found = std::ranges::lower_bound(table, code, {}, &epsg::Systems::last);
  return found != table.end() && found->first <= code ? length_unit_numbered(found->unit) : std::nullopt;
}

}  // namespace

std::optional<double> length_unit_named(const std::string& text) {
  const std::vector<std::string> words = words_in(with_words_parted(text));
  const bool is_survey = std::ranges::count(words, "us") + std::ranges::count(words, "survey") > 0;
  if (words == std::vector<std::string>{"in"}) return kFoot / 12;
  for (const std::string& word : words) {
    for (const NamedUnit& unit : kNamedUnits) {
      if (has_text(unit.words, ' ' + word + ' '))
        return unit.metres == kFoot && is_survey ? kSurveyFoot : unit.metres;
    }
  }
  return std::nullopt;
}

bool is_foot(double metres) { return std::abs(metres - kFoot) < 1e-4; }

std::string name_of_unit(double metres) {
  if (is_foot(metres)) return "feet";
  if (is_foot(metres / 6)) return "fathoms";
  if (is_foot(metres / 3)) return "yards";
  return metres == 1 ? "metres" : metres == 1000 ? "kilometres" : fmt::format("units of {:g} m", metres);
}

std::optional<double> length_unit_numbered(int epsg_code) {
  const auto* const found = std::ranges::find(epsg::kUnits.data(), epsg::kUnits.data() + epsg::kUnits.size(),
                                              epsg_code, &std::pair<int, double>::first);
  return found != epsg::kUnits.data() + epsg::kUnits.size() ? std::optional(found->second) : std::nullopt;
}

std::optional<double> unit_of_projected_system(int epsg_code) {
  return unit_among(epsg::kProjected, epsg_code);
}

std::optional<VerticalAxis> axis_of_vertical_system(int epsg_code) {
  const std::optional<double> unit = unit_among(epsg::kVertical, epsg_code);
  if (!unit) return std::nullopt;
  return VerticalAxis{*unit, std::ranges::binary_search(epsg::kDepths, epsg_code)};
}

}  // namespace vantage
