// Where tiles lie, by their coordinates. Each layer here must have `declared.where`.
#pragma once

#include "elevation/tiles/mosaic.h"

namespace vantage {

/// A rectangle of coordinates.
struct Footprint {
  Vec2 low{kInfinity};
  Vec2 high{-kInfinity};

  [[nodiscard]] Vec2 size() const { return high - low; }
  [[nodiscard]] Footprint with(const Footprint& other) const {
    return {glm::min(low, other.low), glm::max(high, other.high)};
  }
};

Footprint footprint_of(const Layer& layer);

/// Whether nearly all of the smaller one lies within the other.
bool is_same_ground(const Footprint& one, const Footprint& other);

/// Why the second cannot be joined to the first, worded to follow its name. Null if it can.
const char* obstacle_between(const Layer& first, const Layer& second);

/// Moves tiles a whole turn east, if they lie closer together across the date line.
void gather_at_date_line(std::vector<Layer>& tiles);

/// North up, and with the finest tile's cells.
Mosaic mosaic_of(const std::vector<Layer>& tiles);

}  // namespace vantage
