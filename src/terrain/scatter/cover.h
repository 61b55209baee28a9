// Land cover by rule: the splat weights that shaders/cover.glsl paints from slope, altitude and moisture.
// These are close to the shader's, but have no fine noise, and snow takes no account of aspect. Scatter is
// placed by them, so a change to the scores there belongs here too.
#pragma once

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

/// `slope` is 1 minus the normal's y.
SplatWeights splat_weights(const CoverRules& rules, double slope, double altitude, double moisture);

}  // namespace vantage
