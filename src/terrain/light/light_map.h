// A baked light map: what shading needs to know about each place's surroundings, worked out once.
//
// - Height-field self-shadowing, by one line sweep from the sun's side that carries the shadow's height. For
//   a sweep that finds whole horizons, see Timonen and Westerholm, "Scalable Height Field Self-Shadowing",
//   Eurographics 2010.
// - Ambient occlusion, as the sky-view factor from the horizon's angle in eight directions. Zakšek, Oštir and
//   Kokalj, "Sky-View Factor as a Relief Visualization Technique", Remote Sensing 2011. The search
//   reaches 32 texels.
// - Moisture, from a measure like the topographic position index, and from the streams of drainage.h.
// - The shadows of clouds, on a large map.
#pragma once

#include <cstdint>

#include "base/job_queue.h"
#include "terrain/surface.h"

namespace vantage {

/// Each is 0..255.
struct LightTexel {
  std::uint8_t sun = 0;       ///< The sun's visibility, with an approximate penumbra.
  std::uint8_t sky = 0;       ///< How much of the sky is in sight: the sky-view factor.
  std::uint8_t altitude = 0;  ///< From the water, or the lowest ground, to the highest.
  std::uint8_t moisture =
      0;  ///< High in hollows and stream beds, and low on crests, with natural patchiness.
};

struct LightMap {
  int stride = 1;  ///< Samples from one texel to the next. Texel (0, 0) is at sample (0, 0).
  Grid<LightTexel> texels;
  double high_ground = 1;  ///< The altitude, 0..1, that nine tenths of the land lies below.
  Vec3 sun{0, 1, 0};       ///< What it was baked for.
};

/// Sun, sky, altitude and moisture at a column and row, 0..1, blended as the GPU blends them.
Vec4 light_at(const LightMap& light, const Vec2& sample);

/// `sun` is the unit direction toward it.
LightMap bake_light(const Surface& surface, const Vec3& sun);
/// The same, as a job. `result` must outlive it.
JobSteps light_baking(const Surface& surface, const Vec3& sun, LightMap& result);

}  // namespace vantage
