// The tiles of scatter instances that have been placed so far. Placing is a pure function of position, so
// this only saves doing it again.
#pragma once

#include "terrain/scatter/placement.h"

namespace vantage {

class ScatterField {
 public:
  struct Instances {
    std::vector<ScatterInstance> list;  ///< Those drawn furthest come first.
    double top = -kInfinity;            ///< The y that they are well below.
  };
  struct KeptTile {
    std::optional<ScatterTile> tile;
    Vec3 centre;                                 ///< On the surface.
    std::shared_ptr<const Instances> instances;  ///< Null until place().
  };

  /// What the ground refers to must outlive it.
  explicit ScatterField(ScatterGround ground) : ground_(std::move(ground)) {}

  [[nodiscard]] const ScatterGround& ground() const { return ground_; }

  /// Calls `visit(KeptTile&)` for each tile of a level that meets a rectangle of the map. The references hold
  /// until the next call for that level.
  template <class Visit>
  void for_each_tile(ScatterLayer layer, int level, const Vec2& low, const Vec2& high, const Visit& visit) {
    ScatterTile tile{layer, level};
    const double side = tile.side();
    const Int2 first = glm::floor(ground_.surface.clamp(low) / side);
    const Int2 last = glm::floor(ground_.surface.clamp(high) / side);
    Grid<KeptTile>& kept = with_room(tile, last - first + 1);
    for (tile.row = first.y; tile.row <= last.y; ++tile.row) {
      for (tile.col = first.x; tile.col <= last.x; ++tile.col) {
        KeptTile& slot = kept(tile.col & (kept.width() - 1), tile.row & (kept.width() - 1));
        if (slot.tile != tile) slot = unplaced(tile);
        visit(slot);
      }
    }
  }

  /// Gives it its instances, if it has none yet. Threads may do so for different tiles at once.
  void place(KeptTile& kept) const;

 private:
  Grid<KeptTile>& with_room(const ScatterTile& tile, Int2 tiles);
  [[nodiscard]] KeptTile unplaced(const ScatterTile& tile) const;

  ScatterGround ground_;
  /// For each level of each layer. Columns and rows wrap round, as in a clipmap, so a new tile takes the
  /// place of one that the eye has left behind.
  std::array<std::array<Grid<KeptTile>, ScatterTile::kLevels>, kScatterLayers> levels_;
};

/// With a margin, since an instance is wide.
inline float well_above(const ScatterInstance& instance) { return 1.4F * instance.height; }

}  // namespace vantage
