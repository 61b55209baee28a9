#include "elevation/gis/georeference.h"
#include "base/text.h"

namespace vantage {

Vertical Vertical::named(const std::string& unit_name, const std::string& grid_name) {
  constexpr std::array kDepth{"depth",      "depths", "tiefe", "wassertiefe", "profondeur", "profundidad",
                              "profondità", "diepte", "dybde", "djup",        "sounding",   "soundings"};
  constexpr std::array kHeight{"elevation", "elev", "height", "altitude"};
  const std::vector<std::string> words = words_in(with_words_parted(grid_name));
  Vertical vertical{.unit = length_unit_named(unit_name)};
  if (std::ranges::find_first_of(words, kDepth) != words.end() &&
      std::ranges::find_first_of(words, kHeight) == words.end())
    vertical.way = Way::kCalledDepth;
  if (!vertical.unit && !words_in(unit_name).empty())
    vertical.unknown = "the unit of its heights, \"" + unit_name.substr(0, 40) + "\",";
  return vertical;
}

void Vertical::take_positive(const std::string& attribute) {
  if (lower_case(attribute) == "up") way = Way::kUp;
  if (lower_case(attribute) == "down") way = Way::kDown;
}

Vertical Vertical::or_else(const Vertical& other) const {
  const bool is_sure = way == Way::kUp || way == Way::kDown;
  // A code tells which country's foot it is, and a name may not.
  const bool is_other_exact =
      unit && other.unit && *unit != *other.unit && is_foot(*unit) && is_foot(*other.unit);
  const bool says_unit = (unit || !unknown.empty()) && !is_other_exact;
  return {is_sure || (way == Way::kCalledDepth && other.way != Way::kDown) ? way : other.way,
          says_unit ? unit : other.unit, says_unit ? unknown : other.unknown};
}

Vertical vertical_of(const Declarations& declared) {
  return declared.where && declared.where->crs ? declared.vertical.or_else(declared.where->crs->vertical)
                                               : declared.vertical;
}

std::optional<Georeference> if_meaningful(Georeference where) {
  // Tools write this one when they know nothing.
  if (where.corner == Vec2(0) && where.per_column == Vec2(1, 0) && where.per_row == Vec2(0, 1))
    return std::nullopt;
  for (const Vec2& each : {where.corner, where.per_column, where.per_row}) {
    if (!(std::abs(each.x) < 1e12 && std::abs(each.y) < 1e12)) return std::nullopt;
  }
  if (glm::determinant(glm::dmat2(where.per_column, where.per_row)) == 0) return std::nullopt;
  return where;
}

}  // namespace vantage
