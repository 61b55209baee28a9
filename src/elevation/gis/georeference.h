// Where a file says that its samples are.
#pragma once

#include <functional>
#include "elevation/raster.h"

namespace vantage {

/// A coordinate reference system, as far as it matters here.
struct Crs {
  bool is_geographic = false;
  bool is_mercator = false;
  bool has_unknown_projection = false;  ///< It is projected in a way that only GDAL can undo.
  double unit = 1;                      ///< Of x and y: in metres, or if it is geographic in degrees.
  std::optional<double> vertical_unit;  ///< In metres, if it has one.
  double equatorial_radius = 6378137;
  double flattening = 1 / 298.257223563;
  /// Longitude and latitude at x, y. Only a projected one has it.
  std::function<std::optional<Vec2>(const Vec2&)> place_of;
};

struct Georeference {
  Vec2 corner;  ///< The outer corner of the first sample's cell.
  Vec2 per_column{1, 0};
  Vec2 per_row{0, -1};
  std::optional<Crs> crs;
  std::optional<double> height_unit;  ///< In metres, if the samples themselves have one.
};

/// In metres, from a name such as "ft" or "US survey foot".
std::optional<double> length_unit_named(const std::string& text);

/// Empty if its numbers are a placeholder, or absurd.
std::optional<Georeference> if_meaningful(Georeference where);

}  // namespace vantage
