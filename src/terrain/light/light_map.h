// What shading needs to know about each place's surroundings, worked out once and not every frame.
#pragma once

#include <cstdint>

#include "terrain/surface.h"

namespace vantage {

/// Each is 0..255.
struct LightTexel {
  std::uint8_t sun = 0;       ///< How much of the sun's disc is in sight.
  std::uint8_t sky = 0;       ///< How much of the sky is.
  std::uint8_t altitude = 0;  ///< From the water, or the lowest ground, to the highest.
  std::uint8_t moisture = 0;  ///< High in hollows and low on crests, with natural patchiness.
};

struct LightMap {
  int stride = 1;  ///< Samples from one texel to the next. Texel (0, 0) is at sample (0, 0).
  Grid<LightTexel> texels;
  double high_ground = 1;  ///< The altitude, 0..1, that nine tenths of the land lies below.
};

/// `sun` is the unit direction toward it.
LightMap bake_light(const Surface& surface, const Vec3& sun);

}  // namespace vantage
