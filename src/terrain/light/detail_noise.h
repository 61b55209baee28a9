// A solid texture for detail finer than the map. Peachey, "Solid Texturing of Complex Surfaces", SIGGRAPH
// 1985. It is band-limited noise: white noise through a difference of blurs.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "viewing/math.h"

namespace vantage {

inline constexpr int kDetailNoiseSide = 64;

/// Metres to a texel of the noise, where it is read at its finest. It follows the map's cells, but stays as
/// fine as gravel on a coarse map. The limit keeps a planet's pages within the range of an int.
inline double finest_noise_metres(double cell_length) {
  return std::max(std::min(cell_length / 4096, 0.02), cell_length / (1 << 18));
}

using NoiseCube = std::vector<glm::vec<4, std::uint8_t>>;

/// A cube of noise that repeats in all three directions: its gradient in xyz and its value in w, each
/// with 128 for zero. Ground cuts through it at any angle, so cliffs are textured like plains.
NoiseCube make_detail_noise();

/// The same values, but the cube is broken into blocks, and xyz is a unit vector that each block has to
/// itself. The blocks are the cells of Worley, "A Cellular Texture Basis Function", SIGGRAPH 1996.
NoiseCube fractured(NoiseCube noise);

}  // namespace vantage
