#include "elevation/gis/wkt.h"

#include "base/text.h"
#include "elevation/gis/map_projection.h"

namespace vantage {
namespace {

/// WORD[item, item, ...], or a plain word, number or quoted name. In lower case.
struct WktNode {
  std::string word;
  std::vector<WktNode> items;

  /// The first item of one of these kinds, at any depth if `deep`. An empty node if there is none. Each kind
  /// has a space on both sides.
  [[nodiscard]] const WktNode& find(std::string_view kinds, bool deep = false) const {
    static const WktNode none;
    for (const WktNode& item : items) {
      const WktNode& found = has_text(kinds, ' ' + item.word + ' ') ? item
                             : deep                                 ? item.find(kinds, true)
                                                                    : none;
      if (!found.items.empty()) return found;
    }
    return none;
  }
  /// Of a parameter or an axis, or of a system, which may leave it to its first axis. In metres or radians,
  /// or 0.
  [[nodiscard]] double unit() const {
    const double own = find(" unit lengthunit angleunit scaleunit ").number(1);
    const WktNode& axis = find(" axis ");
    return own > 0 || axis.items.empty() ? own : axis.unit();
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

constexpr std::string_view kLocalKinds = " local_cs engcrs engineeringcrs ";

WktNode tree_of(std::string_view text) {
  const std::string lowered = lower_case(std::string(text));
  std::string_view left = lowered;
  return {"", take_items(left, 0)};
}

/// The two versions have other names for methods and for parameters. Version 2 also gives each its own unit.
std::optional<MapProjection> projection_in(const WktNode& system, double unit) {
  const WktNode& conversion =
      system.find(" conversion ").items.empty() ? system : system.find(" conversion ");
  const auto parameter = [&](std::initializer_list<std::string_view> names, double usual_unit,
                             double otherwise) {
    for (const WktNode& item : conversion.items) {
      if (item.word == "parameter" && std::ranges::count(names, item.name()) > 0)
        return item.number(1) * (item.unit() > 0 ? item.unit() : usual_unit);
    }
    return otherwise;
  };
  const auto angle = [&](std::initializer_list<std::string_view> names, double otherwise) {
    return glm::degrees(parameter(names, glm::radians(1.0), glm::radians(otherwise)));
  };
  const auto first_parallel = [&](double otherwise) {
    return angle({"standard_parallel_1", "latitude of 1st standard parallel"}, otherwise);
  };
  MapProjection projection{
      .origin = {angle({"central_meridian", "longitude of natural origin", "longitude of false origin"}, 0),
                 angle({"latitude_of_origin", "latitude of natural origin", "latitude of false origin"}, 0)},
      .false_origin = {parameter({"false_easting", "false easting", "easting at false origin"}, unit, 0),
                       parameter({"false_northing", "false northing", "northing at false origin"}, unit, 0)},
      .parallels = Vec2(first_parallel(0)),
      .scale = parameter({"scale_factor", "scale factor at natural origin"}, 1, 1)};
  const std::string name = with_all_replaced(conversion.find(" projection method ").name(), " ", "_");
  if (name == "transverse_mercator" || name == "gauss_kruger") return projection;
  if (name.starts_with("mercator") || name.ends_with("pseudo_mercator")) {
    const bool is_web = name.ends_with("auxiliary_sphere") || has_text(name + system.name(), "pseudo");
    projection.kind = is_web ? MapProjection::Kind::kWebMercator : MapProjection::Kind::kMercator;
  } else if (name == "lambert_conformal_conic" || name == "lambert_conic_conformal_(1sp)" ||
             name == "lambert_conic_conformal_(2sp)" ||
             (name.starts_with("lambert_conformal_conic") && name.ends_with("sp"))) {
    projection.kind = MapProjection::Kind::kLambertConic;
    projection.parallels.x = first_parallel(projection.origin.y);
    projection.parallels.y =
        angle({"standard_parallel_2", "latitude of 2nd standard parallel"}, projection.parallels.x);
  } else if (name == "equirectangular" || name == "equidistant_cylindrical" || name == "plate_carree") {
    projection.kind = MapProjection::Kind::kEquirectangular;
  } else {
    return std::nullopt;
  }
  return projection;
}

/// From a vertical system, or else from the third axis of the `level` one. Esri writes a parameter for the
/// axis.
Vertical vertical_in(const WktNode& all, const WktNode& level) {
  const WktNode& own = all.find(" vert_cs vertcs vertcrs verticalcrs ", true);
  Vertical vertical;
  if (own.unit() > 0) vertical = {Vertical::Way::kUp, own.unit()};
  for (const WktNode& item : (own.items.empty() ? level : own).items) {
    const std::string way = item.word == "axis" && item.items.size() > 1 ? item.items[1].word : "";
    if (way == "down" || (item.name() == "direction" && item.number(1) < 0))
      vertical.way = Vertical::Way::kDown;
    if ((way == "up" || way == "down") && item.unit() > 0) vertical.unit = item.unit();
  }
  return vertical;
}

}  // namespace

bool is_local_wkt(std::string_view text) { return !tree_of(text).find(kLocalKinds, true).items.empty(); }

std::optional<Crs> parse_wkt(std::string_view text) {
  const WktNode all = tree_of(text);
  if (const WktNode& local = all.find(kLocalKinds, true); !local.items.empty())
    return if_telling({.unit = local.unit() > 0 ? local.unit() : 1, .vertical = vertical_in(all, local)});
  const WktNode& projected = all.find(" projcs projcrs projectedcrs ", true);
  const WktNode& globe =
      all.find(" geogcs geogcrs geographiccrs geodcrs geodeticcrs basegeogcrs basegeodcrs ", true);
  const WktNode& spheroid = globe.find(" spheroid ellipsoid ", true);
  // The globe under a projection of version 2 need not have a unit.
  const double degrees = globe.word.starts_with("base") ? 1 : glm::degrees(globe.unit());
  Crs crs{.is_geographic = projected.items.empty(),
          .vertical = vertical_in(all, projected.items.empty() ? globe : projected),
          .equatorial_radius = spheroid.number(1) * (spheroid.unit() > 0 ? spheroid.unit() : 1)};
  crs.flattening = spheroid.number(2) > 1 ? 1 / spheroid.number(2) : 0;
  crs.unit = crs.is_geographic ? degrees : projected.unit();
  if (!(crs.unit > 0 && crs.equatorial_radius > 0)) return std::nullopt;
  if (crs.is_geographic) return crs;
  const std::optional<MapProjection> projection = projection_in(projected, crs.unit);
  const bool is_from_greenwich = globe.find(" primem primemeridian ").number(1) == 0;
  crs.has_unknown_projection = !projection || std::abs(degrees - 1) > 1e-6 || !is_from_greenwich;
  if (!crs.has_unknown_projection) set_projection(crs, *projection);
  return crs;
}

}  // namespace vantage
