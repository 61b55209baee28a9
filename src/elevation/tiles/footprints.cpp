#include "elevation/tiles/footprints.h"

namespace vantage {
namespace {

/// By more than half a cell from end to end.
bool is_turned(const Layer& layer) {
  const Georeference& where = *layer.declared.where;
  return std::abs(where.per_column.y * layer.size.x) > std::abs(where.per_row.y) / 2 ||
         std::abs(where.per_row.x * layer.size.y) > std::abs(where.per_column.x) / 2;
}

Vec2 step_of(const Layer& layer) {
  return {layer.declared.where->per_column.x, layer.declared.where->per_row.y};
}

/// Names and codes vary. What counts is that the same coordinates mean the same place.
bool is_same_system(const Crs& one, const Crs& other, const Vec2& coordinates) {
  if (!one.unknown.empty() || !other.unknown.empty()) return true;
  if (one.is_geographic != other.is_geographic || std::abs(one.unit / other.unit - 1) > 1e-4) return false;
  if (!one.place_of || !other.place_of) return true;
  const std::optional<Vec2> here = one.place_of(coordinates);
  const std::optional<Vec2> there = other.place_of(coordinates);
  return here && there ? glm::distance(*here, *there) < 1e-3 : !here && !there;
}

}  // namespace

Footprint footprint_of(const Layer& layer) {
  Footprint footprint;
  for (const Vec2& corner : {Vec2(0, 0), Vec2(1, 0), Vec2(0, 1), Vec2(1, 1)}) {
    const Vec2 point = layer.declared.where->coordinates_at(corner * Vec2(layer.size) - 0.5);
    footprint = footprint.with({point, point});
  }
  return footprint;
}

bool is_same_ground(const Footprint& one, const Footprint& other) {
  const auto area = [](const Vec2& size) { return std::max(size.x, 0.0) * std::max(size.y, 0.0); };
  return area(glm::min(one.high, other.high) - glm::max(one.low, other.low)) >
         0.9 * std::min(area(one.size()), area(other.size()));
}

const char* obstacle_between(const Layer& first, const Layer& second) {
  const Georeference& one = *first.declared.where;
  const Georeference& other = *second.declared.where;
  const double cell_ratio = glm::length(other.per_column) / glm::length(one.per_column);
  if ((one.crs && other.crs && !is_same_system(*one.crs, *other.crs, one.corner)) || cell_ratio > 1e3 ||
      cell_ratio < 1e-3)
    return "in another coordinate system";
  return is_turned(first) || is_turned(second) ? "on a grid that is turned another way" : nullptr;
}

void gather_at_date_line(std::vector<Layer>& tiles) {
  const auto is_western = [](const Layer& tile) {
    const std::optional<Crs>& crs = tile.declared.where->crs;
    return crs && crs->is_geographic && footprint_of(tile).low.x < -0.5;
  };
  Footprint as_given, moved;
  for (const Layer& tile : tiles) {
    const Footprint own = footprint_of(tile);
    const Vec2 turn(is_western(tile) ? 360 : 0, 0);
    as_given = as_given.with(own);
    moved = moved.with({own.low + turn, own.high + turn});
  }
  if (moved.size().x > as_given.size().x - 1) return;
  for (Layer& tile : tiles) tile.declared.where->corner.x += is_western(tile) ? 360 : 0;
}

Mosaic mosaic_of(const std::vector<Layer>& tiles) {
  Footprint all;
  Vec2 cell(kInfinity), anchor(0);
  std::optional<Crs> crs;
  for (const Layer& tile : tiles) {
    all = all.with(footprint_of(tile));
    if (!crs) crs = tile.declared.where->crs;
    for (int axis = 0; axis < 2; ++axis) {
      if (std::abs(step_of(tile)[axis]) > 0.999 * cell[axis]) continue;
      cell[axis] = std::abs(step_of(tile)[axis]);
      anchor[axis] = tile.declared.where->corner[axis];
    }
  }
  // The finest tile's samples stay exactly where they are.
  const Vec2 low = glm::round((all.low - anchor) / cell);
  const Vec2 high = glm::round((all.high - anchor) / cell);
  if (std::max(high.x - low.x, high.y - low.y) > 1e9)
    throw FormatError("has tiles that span too much to be joined");
  const Vec2 corner = anchor + Vec2(low.x, high.y) * cell;
  const Vec2 step(cell.x, -cell.y);
  Mosaic mosaic{high - low, Georeference{corner, {step.x, 0}, {0, step.y}, crs}};
  for (const Layer& tile : tiles)
    mosaic.tiles.push_back({tile, (tile.declared.where->corner - corner) / step, step_of(tile) / step});
  return mosaic;
}

}  // namespace vantage
