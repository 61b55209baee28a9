// The colour of a clear sky, from how air scatters and absorbs light. Hillaire, "A Scalable and Production
// Ready Sky and Atmosphere Rendering Technique", EGSR 2020.
//
// Three small tables each build on the one before: transmittance, multiple scattering, and the sky view.
// Lengths are kilometres. Colours are linear, for a sun whose irradiance in space is 1.
#pragma once

#include "base/grid.h"
#include "viewing/math.h"

namespace vantage {

inline constexpr double kGroundRadius = 6360;
inline constexpr double kAirRadius = 6460;

/// The share of light that a kilometre of air takes out of a ray.
struct Air {
  Vec3 rayleigh;    ///< Scattered by molecules. It is mostly blue.
  double mie = 0;   ///< Scattered by dust and droplets. It is white, and goes mostly forward.
  Vec3 extinction;  ///< Both of those, and what ozone and dust absorb.

  /// Toward a line of sight, for each steradian. `cosine` is of its angle to the sun.
  [[nodiscard]] Vec3 scattering(double cosine) const;
};
Air air_at(double height);

/// The share of sunlight that reaches a height. `sun_y` is the sine of the sun's elevation there.
Vec3 sun_transmittance(double height, double sun_y);

/// The radiance that arrives at a height after two or more scatterings, taken to be the same from all sides.
Vec3 multiple_scattering(double height, double sun_y);

/// Of the sky along a unit direction, without the sun's disc. `sun` is the unit direction toward that.
Vec3 sky_radiance(double height, const Vec3& direction, const Vec3& sun);

/// The sky above the horizon, on one side of the sun. Its texels crowd toward the horizon, where the colour
/// changes fastest.
struct SkyView {
  static constexpr int kColumns = 40, kRows = 32;
  Grid<glm::vec3> radiance;

  /// For a sun whose bearing is +x. shaders/sky.glsl has the inverse.
  static Vec3 direction_at(int col, int row);
};
SkyView make_sky_view(double height, double sun_y);

}  // namespace vantage
