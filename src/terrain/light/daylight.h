#pragma once

#include "viewing/math.h"

namespace vantage {

/// The light at one elevation of the sun, in linear colour. Chosen by eye.
struct Daylight {
  double elevation;
  Vec3 sun, sky, zenith, horizon, glow;
};

/// `elevation` is in degrees.
Daylight daylight_at(double elevation);

}  // namespace vantage
