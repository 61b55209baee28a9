// Trees and shrubs, grown from a few numbers and a seed.
#pragma once

#include "terrain/models/mesh.h"

namespace vantage {

/// A trunk forks into limbs, and each limb into twigs that end in clumps of foliage. The clumps fill an
/// ellipsoid. Lengths are shares of the height.
struct Habit {
  float trunk_radius = 0.02F;
  float bark_brightness = 1;
  float crookedness = 0.02F;
  float first_fork = 0.25F;  ///< Where the lowest limb leaves the trunk.
  float crown_base = 0.25F;
  float crown_radius = 0.4F;
  float flattening = 1;  ///< Of each clump: its height over its width.
  int limbs = 8;
  int twigs = 4;  ///< On a limb.
  int cards = 4;  ///< In a clump.
  float card_size = 0.1F;
  Spray spray = Spray::kLeaves;
};
ModelMesh grow_crowned_tree(const Habit& habit, std::uint32_t seed);

/// One straight stem, with whorls of boughs that shorten toward the top.
ModelMesh grow_spruce(float crown_base, float radius, std::uint32_t seed);

}  // namespace vantage
