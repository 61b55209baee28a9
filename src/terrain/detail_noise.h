#pragma once

#include <cstdint>
#include <vector>

#include "viewing/math.h"

namespace vantage {

inline constexpr int kDetailNoiseSide = 64;

/// A cube of noise that repeats in all three directions: its gradient in xyz and its value in w, each
/// with 128 for zero. Ground cuts through it at any angle, so cliffs are textured like plains.
std::vector<glm::vec<4, std::uint8_t>> make_detail_noise();

}  // namespace vantage
