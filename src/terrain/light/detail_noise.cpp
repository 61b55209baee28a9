#include "terrain/light/detail_noise.h"

#include <array>

#include "base/parallel.h"
#include "terrain/noise.h"

namespace vantage {
namespace {

constexpr int kSide = kDetailNoiseSide;
constexpr int kCount = kSide * kSide * kSide;

/// The texel `steps` along an axis from another, wrapping round.
int neighbour(int texel, int axis, int steps) {
  const int unit = 1 << (6 * axis);
  const int digits = (kSide - 1) * unit;
  return (texel & ~digits) | ((texel + steps * unit) & digits);
}
static_assert(kSide == 1 << 6);

std::vector<float> blurred(std::vector<float> values, int reach) {
  std::vector<float> result(kCount);
  for (int axis = 0; axis < 3; ++axis) {
    // Along this axis the cube is runs that wrap round, so each neighbour is the run rotated.
    const int run = kSide << (6 * axis);
    const int shift = reach << (6 * axis);
    for (int first = 0; first < kCount; first += run) {
      const float* from = &values[first];
      float* to = &result[first];
      std::rotate_copy(from, from + run - shift, from + run, to);
      for (int each = 0; each < run - shift; ++each)
        to[each] = (to[each] + 2 * from[each] + from[each + shift]) / 4;
      for (int each = run - shift; each < run; ++each)
        to[each] = (to[each] + 2 * from[each] + from[each + shift - run]) / 4;
    }
    std::swap(values, result);
  }
  return values;
}

struct Block {
  glm::vec3 seed;  ///< In texels.
  glm::vec3 slope;
};

/// The seeds lie anywhere, and not one to each square of a grid, so that the blocks differ in size.
std::vector<Block> make_blocks() {
  std::vector<Block> blocks(3200);
  for (int each = 0; each < std::ssize(blocks); ++each) {
    const auto chance = [&](int first) {
      return glm::vec3(random_at(each, first, 6), random_at(each, first + 1, 6),
                       random_at(each, first + 2, 6));
    };
    blocks[each] = {chance(0) * float{kSide}, glm::normalize(chance(3) - 0.5F)};
  }
  return blocks;
}

/// Each texel blends its two nearest blocks over about a texel, so that their border has no stairs.
void fracture_slice(NoiseCube& noise, const std::vector<Block>& blocks, int z) {
  constexpr int kReach = 5;  // Texels. Hardly any is further from all seeds.
  // A key is a squared distance in 2048ths, followed by the block's number. So the least key is the nearest
  // block's, and finding it needs no branch.
  constexpr int kSteps = 2048, kNumbers = 4096;
  std::vector<Int2> least_keys(kSide * kSide, Int2(128 * kSteps * kNumbers));
  for (int each = 0; each < std::ssize(blocks); ++each) {
    const glm::vec3& seed = blocks[each].seed;
    const float apart = std::abs(seed.z - static_cast<float>(z));
    const float off_slice = std::min(apart, kSide - apart);
    if (off_slice >= kReach) continue;
    const auto reach = static_cast<int>(std::sqrt(kReach * kReach - off_slice * off_slice));
    for (int y = static_cast<int>(seed.y) - reach; y <= static_cast<int>(seed.y) + reach; ++y) {
      for (int x = static_cast<int>(seed.x) - reach; x <= static_cast<int>(seed.x) + reach; ++x) {
        const glm::vec3 away(glm::vec2(x, y) - glm::vec2(seed), off_slice);
        const int key = static_cast<int>(kSteps * glm::dot(away, away)) * kNumbers + each;
        Int2& least = least_keys[(y & (kSide - 1)) * kSide + (x & (kSide - 1))];
        least = {std::min(least.x, key), std::min(least.y, std::max(least.x, key))};
      }
    }
  }
  for (int texel = 0; texel < kSide * kSide; ++texel) {
    const Int2 block = least_keys[texel] % kNumbers;
    const glm::vec2 distance = glm::sqrt(glm::vec2(least_keys[texel] / kNumbers) / float{kSteps});
    const float own = std::min(0.5F + 0.42F * (distance.y - distance.x), 1.0F);
    auto& packed = noise[z * kSide * kSide + texel];
    packed =
        glm::vec4(128.0F + 127.0F * glm::mix(blocks[block.y].slope, blocks[block.x].slope, own), packed.w);
  }
}

}  // namespace

// Differences of blurs keep two octaves of white noise. The shader stacks copies at other scales.
NoiseCube make_detail_noise() {
  std::vector<float> white(kCount);
  for (int texel = 0; texel < kCount; ++texel) white[texel] = random_at(texel, 0, 5) - 0.5F;
  const std::vector<float> fine = blurred(white, 1);
  const std::vector<float> middle = blurred(fine, 2);
  const std::vector<float> coarse = blurred(middle, 4);
  std::vector<float> value(kCount);
  for (int texel = 0; texel < kCount; ++texel) {
    value[texel] = 3.6F * (fine[texel] - middle[texel]) + 12 * (middle[texel] - coarse[texel]);
  }

  NoiseCube texels(kCount);
  for (int texel = 0; texel < kCount; ++texel) {
    glm::vec4 sample(value[texel]);
    for (int axis = 0; axis < 3; ++axis)
      sample[axis] = value[neighbour(texel, axis, 1)] - value[neighbour(texel, axis, -1)];
    texels[texel] = 128.5F + 127.0F * glm::clamp(sample, -1.0F, 1.0F);
  }
  return texels;
}

NoiseCube fractured(NoiseCube noise) {
  const std::vector<Block> blocks = make_blocks();
  parallel_for(kSide, [&](int begin, int end) {
    for (int z = begin; z < end; ++z) fracture_slice(noise, blocks, z);
  });
  return noise;
}

}  // namespace vantage
