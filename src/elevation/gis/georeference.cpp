#include "elevation/gis/georeference.h"
#include "base/text.h"

namespace vantage {

std::optional<double> length_unit_named(const std::string& text) {
  const std::string name = lower_case(text);
  const auto has = [&](const char* part) { return has_text(name, part); };
  if (has("ft") || has("foot") || has("feet")) return has("us") ? kSurveyFoot : kFoot;
  if (name == "cm" || has("centimet")) return 0.01;
  if (name == "dm" || has("decimet")) return 0.1;
  if (name == "mm" || has("millimet")) return 0.001;
  if (name == "km" || has("kilomet")) return 1000;
  return name == "m" || has("met") ? std::optional(1.0) : std::nullopt;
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
