// The textures of the plants' cards and trunks, drawn in code. They have no colour, which each instance adds.
#pragma once

#include <cstdint>

#include "base/grid.h"

namespace vantage {

using ByteTexel = glm::vec<4, std::uint8_t>;

/// A texture with an alpha channel, and each of its mipmaps.
using Mipmaps = std::vector<Grid<ByteTexel>>;

/// Adds `count` levels to one that has only its first. Colours are weighted by their alpha, so that what is
/// transparent does not bleed in. `gain` multiplies alpha at each level: without it, an alpha test thins out
/// distant leaves.
void add_mipmaps(Mipmaps& levels, int count, float gain);

enum class Spray { kLeaves, kSpruce, kPine, kBark };

/// The sprays lie two by two. Red is half of the brightness, green is 1 for wood, and alpha is coverage.
const Mipmaps& leaf_atlas();

/// From a place on a spray, with x and y in 0..1 and y up, to the atlas's texture coordinates.
inline glm::vec2 on_leaf_atlas(Spray spray, const glm::vec2& place) {
  const auto index = static_cast<int>(spray);
  return (glm::vec2(index & 1, index >> 1) + 0.02F + 0.96F * place) / 2.0F;
}

}  // namespace vantage
