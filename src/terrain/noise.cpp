#include "terrain/noise.h"

namespace vantage {

float gradient_noise(glm::vec2 position, std::uint32_t seed) {
  // This is floor(), which is slow on the first x86-64 chips, and so in a build that must run on them.
  const Int2 corner = Int2(position) - Int2(glm::lessThan(position, glm::vec2(Int2(position))));
  const glm::vec2 within = position - glm::vec2(corner);
  const auto ramp = [&](int east, int south) {
    const Int2 lattice = corner + Int2(east, south);
    const glm::vec2 gradient(random_at(lattice.x, lattice.y, seed), random_at(lattice.x, lattice.y, ~seed));
    return glm::dot(4.0F * gradient - 2.0F, within - glm::vec2(east, south));
  };
  const glm::vec2 eased = within * within * within * (within * (within * 6.0F - 15.0F) + 10.0F);
  return glm::mix(glm::mix(ramp(0, 0), ramp(1, 0), eased.x), glm::mix(ramp(0, 1), ramp(1, 1), eased.x),
                  eased.y);
}

float fractal_noise(glm::vec2 position, int octaves, std::uint32_t seed, float gain) {
  float sum = 0;
  float strength = 1;
  for (int octave = 0; octave < octaves; ++octave) {
    sum += strength * gradient_noise(position, seed + 101 * octave);
    // Turning each octave keeps the lattices from lining up.
    position = glm::vec2(1.6F * position.x - 1.2F * position.y, 1.2F * position.x + 1.6F * position.y) + 7.3F;
    strength *= gain;
  }
  return sum;
}

}  // namespace vantage
