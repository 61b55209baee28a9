#include "terrain/scatter/scatter_field.h"

#include <bit>

namespace vantage {

void ScatterField::place(KeptTile& kept) const {
  if (kept.instances || !kept.tile) return;
  Instances placed{instances_in(*kept.tile, ground_)};
  std::ranges::stable_sort(placed.list, std::greater(), &ScatterInstance::draw_distance_scale);
  placed.list.shrink_to_fit();
  for (const ScatterInstance& instance : placed.list)
    placed.top = std::max(placed.top, instance.foot.y + well_above(instance));
  kept.instances = std::make_shared<const Instances>(std::move(placed));
}

Grid<ScatterField::KeptTile>& ScatterField::with_room(const ScatterTile& tile, Int2 tiles) {
  Grid<KeptTile>& kept = levels_[static_cast<std::size_t>(tile.layer)][tile.level];
  const auto across =
      static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max({tiles.x, tiles.y, 32}))));
  if (kept.width() < across) kept = Grid<KeptTile>(Int2(across));
  return kept;
}

ScatterField::KeptTile ScatterField::unplaced(const ScatterTile& tile) const {
  const Vec2 middle = (Vec2(tile.col, tile.row) + 0.5) * tile.side();
  return {tile, at_height(middle, ground_.surface.height_at(middle))};
}

}  // namespace vantage
