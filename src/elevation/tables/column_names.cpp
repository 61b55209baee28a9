#include "elevation/tables/column_names.h"

#include "base/text.h"

namespace vantage {

bool names_axis(const std::string& heading, AxisNames names, int axis) {
  using Words = std::vector<std::string_view>;
  static const std::array<std::array<Words, 2>, 4> known{{
      {{{"x", "easting", "eastings", "east", "utmx", "xcoord", "utme", "rechtswert", "ostwert", "ost", "este",
         "est"},
        {"y", "northing", "northings", "north", "utmy", "ycoord", "utmn", "hochwert", "nordwert", "nord",
         "norte"}}},
      {{{"lon", "long", "lng", "longitude", "longitud", "länge", "längengrad", "laenge"},
        {"lat", "latitude", "latitud", "breite", "breitengrad"}}},
      {{{"e"}, {"n"}}},
      {{{"col", "column"}, {"row"}}},
  }};
  const std::vector<std::string> words = words_in(heading);
  const auto has_one_of = [&](const Words& list) {
    return std::ranges::find_first_of(words, list) != words.end();
  };
  // "Longitude (degrees east)" is no easting.
  if (names != AxisNames::kDegrees && (has_one_of(known[1][0]) || has_one_of(known[1][1]))) return false;
  return has_one_of(known[static_cast<std::size_t>(names)][axis]);
}

std::vector<std::string> column_names(const Table& table) {
  std::vector<std::string> names(table.width);
  for (const std::vector<std::string>& heading : table.headings) {
    for (std::size_t each = 0; each < names.size(); ++each)
      names[each] = trimmed_cell(heading[each] + ' ' + names[each]);
    if (!named_axes(names).empty()) return names;
  }
  return table.headings.empty() ? names : table.headings.front();
}

std::vector<AxisColumns> named_axes(const std::vector<std::string>& names) {
  std::vector<AxisColumns> pairs;
  for (const AxisNames kind :
       {AxisNames::kPlain, AxisNames::kDegrees, AxisNames::kInitials, AxisNames::kRowAndColumn}) {
    const auto first_for = [&](int axis) -> std::size_t {
      return std::ranges::find_if(names,
                                  [&](const std::string& name) { return names_axis(name, kind, axis); }) -
             names.begin();
    };
    const AxisColumns pair{first_for(0), first_for(1), kind};
    if (pair.x != pair.y && std::max(pair.x, pair.y) < names.size()) pairs.push_back(pair);
  }
  return pairs;
}

std::optional<double> unit_in_heading(const std::string& heading) {
  const std::size_t open = std::min(heading.find_first_of("(["), heading.size());
  // A length such as "10 ft" is the grid's spacing.
  const bool is_spacing = open + 1 < heading.size() && is_digit(heading[open + 1]);
  const std::optional<double> unit = is_spacing ? std::nullopt : length_unit_named(heading.substr(open));
  return unit ? unit : length_unit_named(heading.substr(0, open));
}

Vertical vertical_in_heading(const std::string& heading) {
  const std::size_t open = std::min(heading.find_first_of("(["), heading.size());
  const std::vector<std::string> words = words_in(heading.substr(open));
  // Brackets more often hold a datum or a remark, such as "NAVD88" or "ground", than a unit such as "cubits".
  const bool names_unit = words.size() == 1 && words[0].ends_with('s') && has_text(heading, words[0]);
  const std::optional<double> unit = unit_in_heading(heading);
  Vertical vertical = Vertical::named(names_unit && !unit ? words[0] : "", heading);
  vertical.unit = unit;
  return vertical;
}

}  // namespace vantage
