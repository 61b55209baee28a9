// Between a georeferenced map's columns and rows, and longitude and latitude.
#pragma once

#include "base/globe.h"
#include "stage/map.h"

namespace vantage {

/// Empty if the map has no coordinates.
std::optional<Vec2> place_at(const Map& map, const Vec2& sample);

/// The reverse. Off the map it is rough, and far off it may be empty.
std::optional<Vec2> sample_of_place(const Map& map, const Vec2& place);

/// Whether a column and a row lie on it. Its outermost samples stand for half a cell beyond them.
bool is_on_map(const Map& map, const std::optional<Vec2>& sample);

/// Such as "12 km north-east of the map", from its nearest edge. Requires a map with coordinates.
std::string how_far_off(const Map& map, const Vec2& place);

/// The x and z of a place. Throws InvalidSetting, for "place", if the map has no coordinates or it is off the
/// map.
Vec2 position_of_place(const Map& map, const Surface& surface, const LatLon& wanted);

}  // namespace vantage
