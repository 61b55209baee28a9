// All the light of one time of day, worked out from the atmosphere.
//
// It is linear, and is multiplied by the exposure already. A surface's colour is its albedo times this light,
// and toned(), in shaders/air.glsl, takes that to the screen.
#pragma once

#include "terrain/light/atmosphere.h"

namespace vantage {

struct Daylight {
  double exposure = 1;
  Vec3 sun;        ///< On a surface that faces it.
  Vec3 cloud_sun;  ///< The same, up among the clouds, where it sets later.
  Vec3 sky;        ///< On a level surface.
  SkyView view;

  // Aerial perspective. The paper has a third table for it, which follows the eye. Vantage's haze is scaled
  // to the map, and so is taken to be of one colour all along a line of sight: that of the sky view's
  // horizon. It is fitted as a sum of three lobes round the sun, which needs no texture.
  Vec3 horizon, glow, aureole;
  Vec3 zenith;  ///< High in the sky. Water mirrors it.

  /// As haze_colour() in shaders/air.glsl. `cosine` is of the line of sight's angle to the sun.
  [[nodiscard]] Vec3 haze(double cosine) const;
};

/// The row of the sky view that the haze is fitted to. It is about a degree up.
inline constexpr int kHazeRow = 4;

/// `elevation` is the sun's, in degrees.
Daylight daylight_at(double elevation);

}  // namespace vantage
