#pragma once

#include "elevation/routes/track.h"
#include "stage/map.h"

namespace vantage {

/// Gives the map the route in a file. It is cut where it leaves the map, with a notice. Throws FileError if
/// the map has no coordinates, or none of the route is on it.
void add_route(Map& map, const std::filesystem::path& file);

/// The parts of a track that are on the map, in its columns and rows.
RouteLegs legs_on(const Map& map, const Track& track);

}  // namespace vantage
