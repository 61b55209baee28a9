#version 330 core
// Whatever lies beyond the map.
//   SEA     below the horizon: open water
//   BELOW   below the horizon: empty air
//   COARSE  the vertices do most of the work
#include "screen.glsl"
#include "detail.glsl"
#include "dome.glsl"
#include "sky.glsl"
#include "water.glsl"

#if defined(COARSE) && defined(BELOW)
in vec3 screen_colour;
#elif defined(COARSE)
in vec2 on_dome;
#else
in vec3 sight;
#endif
#ifdef NO_CLIP_DISTANCES
in float within_side;
#endif
out vec4 pixel;

uniform sampler2D sky_dome;

void main() {
#ifdef NO_CLIP_DISTANCES
  if (within_side < 0.0) discard;
#endif
#if defined(COARSE) && defined(BELOW)
  pixel = dithered(screen_colour);
#elif defined(COARSE)
  pixel = textureLod(sky_dome, on_dome, 0.0);
#elif defined(SEA)
  vec3 direction = normalize(sight);
  float distance = water_above_eye / min(direction.y, -1e-6);
  Detail waves = detail_at(distance * direction, distance, -direction.y);
  pixel = to_screen(through_haze(water_colour(vec3(0.0), 1e3 * water_clarity, direction, waves, 1.0), direction, distance));
#else
  vec3 direction = normalize(sight);
  float disc = smoothstep(0.99988, 0.99994, dot(direction, sun_direction));
  pixel = textureLod(sky_dome, dome_position(direction), 0.0);
  pixel.rgb = max(pixel.rgb, disc * toned(8.0 * sunlight));
#endif
}
