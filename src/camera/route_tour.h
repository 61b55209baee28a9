#pragma once

#include "camera/tour.h"
#include "terrain/ground_line.h"

namespace vantage {

/// What the route must fit in.
struct RouteFraming {
  double fov = 50;  ///< Vertical, in degrees.
  double aspect = 16.0 / 9;
};

double usual_route_seconds(const GroundLine& route);

/// A timed tour that follows a marker along the route, and then draws back to show all of it.
///
/// The camera hangs from a smoothed copy of the marker's path, so it does not swing through switchbacks. It
/// looks down as steeply as it must to see the marker, and it starts to climb before a ridge comes between
/// them.
Tour plan_route_tour(const GroundLine& route, const Surface& surface, const RouteFraming& framing,
                     std::optional<double> seconds = {});

/// The whole route, from the south.
LookAt route_overview(const GroundLine& route, const Surface& surface, const RouteFraming& framing);

}  // namespace vantage
