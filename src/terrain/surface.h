// The ground in world space: a regular-grid triangulation, with piecewise-linear heights.
//
// The surface is two flat triangles a cell, split along the diagonal from (col, row) to
// (col + 1, row + 1). The camera stands on it, picking hits it, and at full detail the GPU draws it.
//
//     const Surface surface(terrain, {.cell = {30, 30}, .metres_per_value = 0.1});
//     const double y = surface.height_at({100, -250});  // 100 m east and 250 m north of the map's middle.
#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "terrain/terrain.h"
#include "terrain/water/found_water.h"

namespace vantage {

/// From samples to metres: y = base + value * metres_per_value.
struct MapScale {
  Vec2 cell{1};                 ///< Metres between samples, east and south.
  double metres_per_value = 1;  ///< Exaggeration included.
  double base = 0;

  [[nodiscard]] double y_of(double value) const { return base + value * metres_per_value; }
  bool operator==(const MapScale&) const = default;
};

/// The range of heights that dry ground covers.
struct Land {
  double base = 0;  ///< Its lowest y.
  double span = 1;  ///< Metres from there to the summit. Never 0, even on a flat or flooded map.

  /// 0 at the base, and 1 at the summit.
  [[nodiscard]] double share_at(double y) const { return (y - base) / span; }
};

/// A terrain at a scale, centred on the origin. Cheap to copy.
class Surface {
 public:
  Surface(std::shared_ptr<const Terrain> terrain, const MapScale& scale, std::optional<double> water = {},
          std::shared_ptr<const FoundWater> found_water = {});

  [[nodiscard]] const std::shared_ptr<const Terrain>& terrain() const { return terrain_; }
  [[nodiscard]] const HeightField& field() const { return terrain_->field; }
  [[nodiscard]] const MinMaxQuadtree& tree() const { return terrain_->tree; }
  [[nodiscard]] const MapScale& scale() const { return scale_; }
  /// The y that the map is flooded to, if it is.
  [[nodiscard]] std::optional<double> water() const { return water_; }
  /// The sea and lakes that are painted on its flat parts. Null if there are none.
  [[nodiscard]] const FoundWater* found_water() const { return found_water_.get(); }
  /// The y of the sea that lies round the map, from either of those.
  [[nodiscard]] std::optional<double> sea_level() const;
  [[nodiscard]] bool is_wet(const Vec2& position) const;

  /// The model matrix. Model coordinates are (column, sample value, row).
  [[nodiscard]] Mat4 world_from_model() const;
  /// The world point at a column, a row and a sample value.
  [[nodiscard]] Vec3 point_of(const Vec2& sample, double value) const {
    return at_height(position_of(sample), scale_.y_of(value));
  }
  [[nodiscard]] Vec3 sample_point(Int2 sample) const {
    return point_of(sample, field().value(sample.x, sample.y));
  }
  /// Between x, z and fractional column, row.
  [[nodiscard]] Vec2 position_of(const Vec2& sample) const { return sample * scale_.cell - half_size_; }
  [[nodiscard]] Vec2 sample_at(const Vec2& position) const { return (position + half_size_) / scale_.cell; }

  /// The map reaches this far from the origin in x and z.
  [[nodiscard]] Vec2 half_size() const { return half_size_; }
  /// The length of the map's longer side.
  [[nodiscard]] double extent() const { return 2 * std::max(half_size_.x, half_size_.y); }
  /// A typical cell's side.
  [[nodiscard]] double cell_length() const { return std::sqrt(scale_.cell.x * scale_.cell.y); }
  [[nodiscard]] Vec2 clamp(const Vec2& position) const {
    return glm::clamp(position, -half_size_, half_size_);
  }
  [[nodiscard]] bool contains(const Vec2& position) const { return clamp(position) == position; }
  [[nodiscard]] Box bounds() const { return bounds(tree().root()); }
  [[nodiscard]] Box bounds(const Node& node) const;
  /// The heights of the land: from the water, or the lowest ground if that is higher, up to the summit.
  [[nodiscard]] Land land() const;

  /// The surface's sample value at a fractional column and row, which must be on the map.
  [[nodiscard]] double value_at(const Vec2& sample) const {
    const Int2 whole(sample);
    return Vec2(whole) == sample ? field().value(whole.x, whole.y) : facet_at(sample).value;
  }

  /// The surface's y. Beyond the map these three answer for the nearest point of its edge.
  [[nodiscard]] double height_at(const Vec2& position) const;
  /// The unit normal of the triangle there.
  [[nodiscard]] Vec3 normal_at(const Vec2& position) const;
  /// What a camera rests on: the surface, or the water where that is higher.
  [[nodiscard]] double floor_at(const Vec2& position) const {
    return std::max(height_at(position), water_.value_or(-kInfinity));
  }

  bool operator==(const Surface&) const = default;

 private:
  /// The triangle at a column and row.
  struct Facet {
    double value;          ///< The sample value there, interpolated.
    Vec2 change_per_cell;  ///< Toward the east, and toward the south.
  };
  [[nodiscard]] Facet facet_at(const Vec2& sample) const;

  std::shared_ptr<const Terrain> terrain_;
  MapScale scale_;
  std::optional<double> water_;
  std::shared_ptr<const FoundWater> found_water_;
  Vec2 half_size_;
};

}  // namespace vantage
