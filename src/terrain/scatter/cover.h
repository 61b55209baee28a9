// How much of each kind of land cover a place has, by the very rules that paint the ground: those of
// shaders/cover_rules.glsl. Only the shader adds fine noise and gullies.
#pragma once

#include "base/vectors.h"

namespace vantage {

/// The uniforms of cover.glsl that are not colours. Altitudes are 0 at the water or the lowest ground, and 1
/// at the summit.
struct CoverRules {
  double snow_line = 1;
  double tree_line = 0.6;
  double bedding = 0;      ///< 1 in a dry land of layered rock.
  bool has_plants = true;  ///< If not, only stones are scattered. The shader needs no word of it.

  bool operator==(const CoverRules&) const = default;
};

/// The first five add up to 1.
struct SplatWeights {
  double grass = 0, wood = 0, soil = 0, rock = 0, snow = 0;
  double lushness = 0;  ///< Of the grass, 0..1.
};

SplatWeights splat_weights(const CoverRules& rules, const Vec3& normal, double altitude, double moisture);

}  // namespace vantage
