#include "terrain/light/detail_noise.h"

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
    for (int texel = 0; texel < kCount; ++texel) {
      result[texel] = (values[neighbour(texel, axis, -reach)] + 2 * values[texel] +
                       values[neighbour(texel, axis, reach)]) /
                      4;
    }
    std::swap(values, result);
  }
  return values;
}

}  // namespace

// Differences of blurs keep two octaves of white noise. The shader stacks copies at other scales.
std::vector<glm::vec<4, std::uint8_t>> make_detail_noise() {
  std::vector<float> white(kCount);
  for (int texel = 0; texel < kCount; ++texel) white[texel] = random_at(texel, 0, 5) - 0.5F;
  const std::vector<float> fine = blurred(white, 1);
  const std::vector<float> middle = blurred(fine, 2);
  const std::vector<float> coarse = blurred(middle, 4);
  std::vector<float> value(kCount);
  for (int texel = 0; texel < kCount; ++texel) {
    value[texel] = 3.6F * (fine[texel] - middle[texel]) + 12 * (middle[texel] - coarse[texel]);
  }

  std::vector<glm::vec<4, std::uint8_t>> texels(kCount);
  for (int texel = 0; texel < kCount; ++texel) {
    glm::vec4 sample(value[texel]);
    for (int axis = 0; axis < 3; ++axis)
      sample[axis] = value[neighbour(texel, axis, 1)] - value[neighbour(texel, axis, -1)];
    texels[texel] = 128.5F + 127.0F * glm::clamp(sample, -1.0F, 1.0F);
  }
  return texels;
}

}  // namespace vantage
