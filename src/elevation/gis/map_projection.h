// The common map projections, run backwards: from metres east and north to longitude and latitude.
// They have nothing to do with the camera's projections.
#pragma once

#include "elevation/gis/georeference.h"

namespace vantage {

struct MapProjection {
  enum class Kind { kTransverseMercator, kMercator, kWebMercator, kLambertConic, kEquirectangular };
  Kind kind = Kind::kTransverseMercator;
  Vec2 origin{0};        ///< Longitude and latitude, in degrees.
  Vec2 false_origin{0};  ///< The easting and northing that the origin is given, in metres.
  Vec2 parallels{0};     ///< The latitudes where the scale is `scale`. Only a cone has a second one.
  double scale = 1;
};

/// Gives `crs` its `place_of`. Set its unit and its ellipsoid first.
void set_projection(Crs& crs, const MapProjection& projection);

MapProjection utm_zone(int zone, bool is_south);

/// The projection that has this number in the EPSG registry, if it is UTM or Mercator.
/// It also sets the ellipsoid.
std::optional<MapProjection> projection_numbered(int epsg_code, Crs& crs);

}  // namespace vantage
