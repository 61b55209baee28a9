#include "elevation/gis/wkt.h"

#include "base/text.h"
#include "elevation/gis/map_projection.h"

namespace vantage {
namespace {

/// WORD[item, item, ...], or a plain word, number or quoted name. In lower case.
struct WktNode {
  std::string word;
  std::vector<WktNode> items;

  /// The first item of this kind, at any depth if `deep`. An empty node if there is none.
  [[nodiscard]] const WktNode& find(std::string_view kind, bool deep = false) const {
    static const WktNode none;
    for (const WktNode& item : items) {
      const WktNode& found = item.word == kind ? item : deep ? item.find(kind, true) : none;
      if (!found.items.empty()) return found;
    }
    return none;
  }
  [[nodiscard]] std::string name() const { return items.empty() ? "" : items.front().word; }
  [[nodiscard]] double number(std::size_t index) const {
    return index < items.size() ? std::strtod(items[index].word.c_str(), nullptr) : 0;
  }
};

/// Takes a list from the front of `text`, up to its closing bracket.
std::vector<WktNode> take_items(std::string_view& text, int depth) {
  constexpr int kDeepest = 12;
  std::vector<WktNode> items(1);
  for (bool is_quoted = false; !text.empty();) {
    const char letter = text.front();
    text.remove_prefix(1);
    if (letter == '"') {
      is_quoted = !is_quoted;
    } else if (!is_quoted && letter == ']') {
      break;
    } else if (!is_quoted && letter == ',') {
      items.emplace_back();
    } else if (!is_quoted && letter == '[' && depth < kDeepest) {
      items.back().items = take_items(text, depth + 1);
    } else if (items.back().items.empty() && (is_quoted || !is_space(letter))) {
      items.back().word += letter;
    }
  }
  return items;
}

std::optional<MapProjection> projection_in(const WktNode& system, double unit) {
  const auto parameter = [&](std::string_view name, double otherwise) {
    const auto found = std::ranges::find_if(
        system.items, [&](const WktNode& item) { return item.word == "parameter" && item.name() == name; });
    return found == system.items.end() ? otherwise : found->number(1);
  };
  MapProjection projection{
      .origin = {parameter("central_meridian", 0), parameter("latitude_of_origin", 0)},
      .false_origin = unit * Vec2(parameter("false_easting", 0), parameter("false_northing", 0)),
      .parallels = Vec2(parameter("standard_parallel_1", 0)),
      .scale = parameter("scale_factor", 1)};
  const std::string name = system.find("projection").name();
  if (name == "transverse_mercator" || name == "gauss_kruger") return projection;
  if (name.starts_with("mercator")) {
    const bool is_web = name.ends_with("auxiliary_sphere") || has_text(system.name(), "pseudo");
    projection.kind = is_web ? MapProjection::Kind::kWebMercator : MapProjection::Kind::kMercator;
  } else if (name == "lambert_conformal_conic" ||
             (name.starts_with("lambert_conformal_conic") && name.ends_with("sp"))) {
    projection.kind = MapProjection::Kind::kLambertConic;
    projection.parallels.x = parameter("standard_parallel_1", projection.origin.y);
    projection.parallels.y = parameter("standard_parallel_2", projection.parallels.x);
  } else if (name == "equirectangular" || name == "equidistant_cylindrical" || name == "plate_carree") {
    projection.kind = MapProjection::Kind::kEquirectangular;
  } else {
    return std::nullopt;
  }
  return projection;
}

}  // namespace

std::optional<Crs> parse_wkt(std::string_view text) {
  const std::string lowered = lower_case(std::string(text));
  std::string_view left = lowered;
  const WktNode all{"", take_items(left, 0)};
  const WktNode& projected = all.find("projcs", true);
  const WktNode& globe = all.find("geogcs", true);
  const WktNode& spheroid = globe.find("spheroid", true);
  const double degrees = glm::degrees(globe.find("unit").number(1));
  Crs crs{.is_geographic = projected.items.empty(), .equatorial_radius = spheroid.number(1)};
  crs.flattening = spheroid.number(2) > 1 ? 1 / spheroid.number(2) : 0;
  crs.unit = crs.is_geographic ? degrees : projected.find("unit").number(1);
  if (!(crs.unit > 0 && crs.equatorial_radius > 0)) return std::nullopt;
  for (const char* kind : {"vert_cs", "vertcs"}) {
    if (const double unit = all.find(kind, true).find("unit").number(1); unit > 0) crs.vertical_unit = unit;
  }
  if (crs.is_geographic) return crs;
  const std::optional<MapProjection> projection = projection_in(projected, crs.unit);
  crs.has_unknown_projection = !projection || std::abs(degrees - 1) > 1e-6;
  if (!crs.has_unknown_projection) set_projection(crs, *projection);
  return crs;
}

}  // namespace vantage
