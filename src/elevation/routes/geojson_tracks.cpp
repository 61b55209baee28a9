// GeoJSON: RFC 7946.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "elevation/routes/track.h"

namespace vantage {
namespace {

using GeoJson = nlohmann::json;

void add_position(const GeoJson& position, Track& track) {
  const bool is_sound =
      position.is_array() && position.size() >= 2 && position[0].is_number() && position[1].is_number();
  track.add(is_sound ? Vec2(position[0].get<double>(), position[1].get<double>()) : Vec2(kInfinity));
}

/// `depth` is how many lists lie round each position, within these coordinates.
void add_lines(const GeoJson& coordinates, int depth, Track& track) {
  if (depth == 0) return add_position(coordinates, track);
  if (!coordinates.is_array()) return;
  if (depth == 1) track.segments.emplace_back();
  for (const GeoJson& part : coordinates) add_lines(part, depth - 1, track);
}

using GeometryDepths = std::map<std::string, int>;

void add_geometries(const GeoJson& object, const GeometryDepths& wanted, int nesting, Track& track) {
  if (!object.is_object() || nesting > 8) return;
  const auto type = object.find("type"), coordinates = object.find("coordinates");
  if (type != object.end() && type->is_string() && coordinates != object.end()) {
    if (const auto depth = wanted.find(type->get<std::string>()); depth != wanted.end())
      add_lines(*coordinates, depth->second, track);
  }
  if (object.contains("geometry")) add_geometries(object["geometry"], wanted, nesting + 1, track);
  for (const char* list : {"features", "geometries"}) {
    if (!object.contains(list)) continue;
    for (const GeoJson& part : object[list]) add_geometries(part, wanted, nesting + 1, track);
  }
}

}  // namespace

Track read_geojson(std::string_view text) {
  const GeoJson document = GeoJson::parse(text, nullptr, false);
  if (document.is_discarded())
    throw FormatError("is damaged or cut off, and not whole GeoJSON; export it again");
  Track track;
  add_geometries(document, {{"LineString", 1}, {"MultiLineString", 2}}, 0, track);
  if (track.segments.empty()) add_geometries(document, {{"Polygon", 2}, {"MultiPolygon", 3}}, 0, track);
  if (!track.segments.empty()) return track;
  track.segments.emplace_back();
  add_geometries(document, {{"Point", 0}, {"MultiPoint", 1}}, 0, track);
  if (track.points() + track.unreadable == 0) throw FormatError("is JSON, but has no GeoJSON line in it");
  track.notices.emplace_back("the route's file has only points: guessed that they are joined in their order");
  return track;
}

}  // namespace vantage
