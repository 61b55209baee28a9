#include "terrain/scatter/cover.h"

#include <algorithm>

namespace vantage {

// The ranges are a little wider than the shader's, since its noise blurs them.
SplatWeights splat_weights(const CoverRules& rules, double slope, double altitude, double moisture) {
  const auto ramp = [](double from, double to, double value) {
    return std::clamp((value - from) / (to - from), 0.0, 1.0);
  };
  const double steep = slope - 0.16 * (moisture - 0.5);
  const double bare = ramp(rules.tree_line, rules.snow_line + 0.03, altitude);
  const double wooded =
      ramp(0.6, 0.82,
           moisture + std::min(4 * slope, 0.3) -
               0.75 * ramp(0.5 * rules.tree_line, 1.6 * rules.tree_line, altitude) - 0.1 * rules.bedding);
  const double stony = steep + 0.24 * bare - 0.07 * wooded + rules.bedding * (0.1 + 2.2 * slope);
  const double snowy =
      std::min(altitude - rules.snow_line, 0.22) + 0.4 * (moisture - 0.5) - 0.7 * std::max(steep - 0.2, 0.0);

  SplatWeights shares{.snow = ramp(-0.06, 0, snowy), .lushness = ramp(0.15, 0.75, moisture - 0.45 * bare)};
  shares.rock = (1 - shares.snow) * ramp(0.24, 0.34, stony - 0.06 * bare);
  shares.soil = (1 - shares.snow - shares.rock) * ramp(0.14, 0.29, stony);
  shares.wood = (1 - shares.snow - shares.rock - shares.soil) * wooded;
  shares.grass = 1 - shares.snow - shares.rock - shares.soil - shares.wood;
  return shares;
}

}  // namespace vantage
