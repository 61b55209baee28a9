// Repeatable pseudo-random numbers, and noise. They come from integer hashes and not from <random>'s
// distributions, which differ between standard libraries.
#pragma once

#include <cstdint>

#include "viewing/math.h"

namespace vantage {

/// A number in 0..1 that depends on nothing but the arguments.
inline float random_at(int x, int y, std::uint32_t seed) {
  std::uint32_t bits = static_cast<std::uint32_t>(x) * 0x9E3779B1U ^
                       static_cast<std::uint32_t>(y) * 0x85EBCA77U ^ (seed + 1) * 0xC2B2AE3DU;
  bits = (bits ^ bits >> 16) * 0x7FEB352DU;
  bits = (bits ^ bits >> 15) * 0x846CA68BU;
  return static_cast<float>((bits ^ bits >> 16) >> 8) / (1 << 24);
}

/// Perlin noise, with the quintic fade of his "Improving Noise", SIGGRAPH 2002. It is roughly -1..1, with
/// features about one unit across.
float gradient_noise(glm::vec2 position, std::uint32_t seed);

/// Fractional Brownian motion (fBm): octaves of gradient_noise, each twice as fine and `gain` times as strong
/// as the last.
float fractal_noise(glm::vec2 position, int octaves, std::uint32_t seed, float gain = 0.5F);

}  // namespace vantage
