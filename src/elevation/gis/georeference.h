// Where a file says that its samples are.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/grid.h"
#include "elevation/gis/units.h"

namespace vantage {

/// What is said about the numbers that stand for heights.
struct Vertical {
  /// A grid that is only called "depth" may well hold heights, which are negative under the sea.
  enum class Way { kUnsaid, kUp, kDown, kCalledDepth };
  Way way = Way::kUnsaid;
  std::optional<double> unit;  ///< In metres.
  std::string unknown;         ///< Names what the file says of these that Vantage does not know, if anything.

  /// From the text that a file has for its unit, and from the grid's name.
  static Vertical named(const std::string& unit_name, const std::string& grid_name);
  /// From the attribute "positive" of netCDF's CF conventions, which is "up" or "down".
  void take_positive(const std::string& attribute);
  /// With what it leaves unsaid taken from another.
  [[nodiscard]] Vertical or_else(const Vertical& other) const;
};

/// A coordinate reference system, as far as it matters here.
struct Crs {
  bool is_geographic = false;
  bool is_mercator = false;
  bool has_unknown_projection = false;  ///< It is projected in a way that only GDAL can undo.
  double unit = 1;                      ///< Of x and y: in metres, or if it is geographic in degrees.
  std::string unknown;  ///< Set if that unit is not known after all. It names what Vantage could not read.
  Vertical vertical;
  double equatorial_radius = 6378137;
  double flattening = 1 / 298.257223563;
  /// Longitude and latitude at x, y. Only a projected one has it.
  std::function<std::optional<Vec2>(const Vec2&)> place_of;
};

/// For a local grid, which has no projection. Empty if it says only that its unit is the metre.
inline std::optional<Crs> if_telling(const Crs& local) {
  return local.unit == 1 && local.unknown.empty() ? std::nullopt : std::optional(local);
}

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

/// What a file declares about its samples. A height, or a depth, is `offset` + `scale` * sample.
struct Declarations {
  std::optional<Georeference> where;
  double scale = 1;
  double offset = 0;
  Vertical vertical;  ///< It goes before that of the coordinate system.
  std::optional<double> nodata;
};

/// All that the file and its coordinate system say.
Vertical vertical_of(const Declarations& declared);

/// Empty if its numbers are a placeholder, or absurd.
std::optional<Georeference> if_meaningful(Georeference where);

}  // namespace vantage
