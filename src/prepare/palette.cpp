#include "prepare/palette.h"

namespace vantage {

const Palette& palette_of(Biome biome) {
  static const Palette temperate{.lush = {0.05, 0.085, 0.02},
                                 .dry = {0.125, 0.122, 0.042},
                                 .wood = {0.022, 0.043, 0.019},
                                 .soil = {0.125, 0.108, 0.078},
                                 .rock = {0.068, 0.068, 0.06},
                                 .strata = {0.19, 0.183, 0.148}};
  static const Palette arid{.lush = {0.135, 0.108, 0.06},
                            .dry = {0.21, 0.135, 0.07},
                            .wood = {0.065, 0.066, 0.036},
                            .soil = {0.19, 0.1, 0.052},
                            .rock = {0.135, 0.05, 0.025},
                            .strata = {0.34, 0.23, 0.135}};
  static const Palette arctic{.lush = {0.062, 0.07, 0.028},
                              .dry = {0.088, 0.072, 0.036},
                              .wood = {0.04, 0.046, 0.025},
                              .soil = {0.05, 0.048, 0.048},
                              .rock = {0.03, 0.03, 0.033},
                              .strata = {0.085, 0.078, 0.072}};
  static const Palette seabed{.lush = {0.118, 0.118, 0.108},
                              .dry = {0.2, 0.18, 0.145},
                              .wood = {0.1, 0.1, 0.095},
                              .soil = {0.13, 0.118, 0.1},
                              .rock = {0.045, 0.046, 0.052},
                              .strata = {0.125, 0.12, 0.112}};
  if (biome == Biome::kSeabed) return seabed;
  if (biome == Biome::kDesert) return arid;
  return biome == Biome::kTundra ? arctic : temperate;
}

CoverRules cover_rules(const Scenery& scenery, const LightMap& light) {
  constexpr double kNoSnow = 4;
  const Biome biome = scenery.look.biome;
  if (biome == Biome::kSeabed) return {.snow_line = kNoSnow, .tree_line = 0.02, .has_plants = false};
  double snow_line = std::clamp(light.high_ground, 0.42, 0.85);
  snow_line = std::clamp(scenery.lowest_snow, snow_line, kNoSnow);
  if (biome == Biome::kDesert || biome == Biome::kGreen) snow_line = kNoSnow;
  return {snow_line, biome == Biome::kTundra ? 0.02 : 0.62 * snow_line, biome == Biome::kDesert ? 1.0 : 0.0};
}

double water_clarity(const Surface& surface) { return std::max(surface.bounds().size().y / 130, 1e-6); }

std::array<Vec3, 5> legend_colours(Shading shading) {
  switch (shading) {
    case Shading::kHeight:
      return {
          {{0.16, 0.42, 0.36}, {0.5, 0.68, 0.38}, {0.9, 0.8, 0.5}, {0.68, 0.46, 0.32}, {0.97, 0.95, 0.95}}};
    case Shading::kSlope:
      return {
          {{0.93, 0.95, 0.85}, {0.98, 0.82, 0.35}, {0.94, 0.5, 0.2}, {0.72, 0.16, 0.3}, {0.24, 0.08, 0.38}}};
    case Shading::kLod:
      return {{{0.9, 0.25, 0.2}, {0.95, 0.8, 0.25}, {0.3, 0.75, 0.4}, {0.25, 0.5, 0.95}, {0.7, 0.4, 0.9}}};

    default: return {{Vec3(0), Vec3(0.25), Vec3(0.5), Vec3(0.75), Vec3(1)}};
  }
}

}  // namespace vantage
