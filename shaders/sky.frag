#version 330 core
// Whatever lies beyond the map.
//   SEA    below the horizon: open water
//   BELOW  below the horizon: empty air
#include "air.glsl"
#include "detail.glsl"
#include "water.glsl"

in vec3 sight;
out vec4 pixel;

// Thin cloud on a level sheet that is too high to move as the camera does.
vec3 with_clouds(vec3 sky, vec3 direction) {
  vec2 sheet = direction.xz / (max(direction.y, 0.0) + 0.09);
  vec3 position = mat2x3(0.021, 0.008, 0.006, -0.013, 0.043, 0.011) * sheet + 0.37;
  float density = textureLod(detail_noise, position, 0.0).w - 0.5;
#ifdef HIGH_QUALITY
  density += 0.36 * (textureLod(detail_noise, 3.7 * position, 0.0).w - 0.5);
  density += 0.14 * (textureLod(detail_noise, 13.1 * position, 0.0).w - 0.5);
#endif
  float cover = smoothstep(0.02, 0.42, density) * smoothstep(0.015, 0.2, direction.y);
  vec3 cloud = 0.75 * haze_colour(direction) + 0.17 * sunlight * (1.0 + sunward(direction));
  return mix(sky, cloud, 0.8 * cover);
}

void main() {
  vec3 direction = normalize(sight);
#if defined(SEA)
  float distance = water_from_eye / min(direction.y, -1e-6);
  Detail waves = detail_at(distance * direction, distance, -direction.y);
  vec3 colour = through_haze(water_colour(vec3(0.0), 1e3 * water_clarity, direction, waves, 1.0), direction, distance);
#elif defined(BELOW)
  vec3 colour = mix(0.3 * (zenith_colour + horizon_colour), haze_colour(direction), 1.0 / (1.0 - 5.0 * min(direction.y, 0.0)));
#else
  float disc = smoothstep(0.99988, 0.99994, dot(direction, sun_direction));
  float glare = 1.0 / (1.0 + 1500.0 * (1.0 - dot(direction, sun_direction)));
  vec3 colour = with_clouds(sky_colour(direction), direction) + sunlight * (6.0 * disc + 0.5 * glare);
#endif
  pixel = to_screen(colour);
}
