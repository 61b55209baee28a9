#include "terrain/scatter/cover.h"

#include <algorithm>

namespace vantage {
namespace glsl {

using real = double;
using std::clamp, std::max, std::min;
#include "shaders/cover_rules.glsl"

}  // namespace glsl

SplatWeights splat_weights(const CoverRules& rules, const Vec3& normal, double altitude, double moisture) {
  const glsl::CoverLayers layers = glsl::cover_layers(
      {1 - normal.y, normal.z, altitude, moisture, 0, rules.snow_line, rules.tree_line, rules.bedding});
  SplatWeights shares{.snow = layers.snow, .lushness = layers.lushness};
  shares.rock = (1 - shares.snow) * layers.rock;
  shares.soil = (1 - shares.snow - shares.rock) * layers.soil;
  shares.wood = (1 - shares.snow - shares.rock - shares.soil) * layers.wood;
  shares.grass = 1 - shares.snow - shares.rock - shares.soil - shares.wood;
  return shares;
}

}  // namespace vantage
