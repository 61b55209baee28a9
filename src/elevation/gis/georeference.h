// Where a file says that its samples are.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/grid.h"

namespace vantage {

inline constexpr double kFoot = 0.3048;
/// The slightly longer one of maps of the United States.
inline constexpr double kSurveyFoot = 1200.0 / 3937;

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

  /// The x and y of a sample's middle, by its column and row.
  [[nodiscard]] Vec2 coordinates_at(const Vec2& sample) const {
    return corner + (sample.x + 0.5) * per_column + (sample.y + 0.5) * per_row;
  }
  /// The reverse.
  [[nodiscard]] Vec2 sample_at(const Vec2& coordinates) const {
    return glm::inverse(glm::dmat2(per_column, per_row)) * (coordinates - corner) - 0.5;
  }
  /// For a grid of this size whose columns, rows or both are put in the opposite order.
  void mirror(Int2 size, bool columns, bool rows) {
    if (columns) corner -= Vec2(size.x) * (per_column *= -1);
    if (rows) corner -= Vec2(size.y) * (per_row *= -1);
  }
  /// For a grid that keeps one sample of each block of this size.
  void thin(Int2 stride) {
    per_column *= stride.x;
    per_row *= stride.y;
  }
};

/// What a file declares about its samples. A height is `height_unit` * (`offset` + `scale` * sample) metres.
struct Declarations {
  std::optional<Georeference> where;
  double scale = 1;
  double offset = 0;
  std::optional<double> height_unit;
  std::optional<double> nodata;
};

/// In metres, from a name such as "ft" or "US survey foot".
std::optional<double> length_unit_named(const std::string& text);

/// Empty if its numbers are a placeholder, or absurd.
std::optional<Georeference> if_meaningful(Georeference where);

}  // namespace vantage
