// The sky, and the empty air below the horizon. Include air.glsl and detail.glsl first.
#include "clouds.glsl"

uniform sampler2D sky_view;

// The table of src/terrain/light/atmosphere.h, whose SkyView::direction_at this undoes.
vec3 clear_sky(vec3 direction) {
  float toward_sun = dot(direction.xz, sun_direction.xz) / max(length(direction.xz) * length(sun_direction.xz), 1e-6);
  vec2 place = sqrt(clamp(vec2(0.5 - 0.5 * toward_sun, direction.y), 0.0, 1.0));
  vec2 size = vec2(textureSize(sky_view, 0));
  vec3 sky = textureLod(sky_view, (place * (size - 1.0) + 0.5) / size, 0.0).rgb;
  return mix(haze_colour(direction), sky, smoothstep(0.0, 0.07, direction.y));  // Distant land fades to that.
}

vec3 open_air(vec3 direction) {
#ifdef BELOW
  return mix(0.3 * (zenith_colour + horizon_colour), haze_colour(direction), 1.0 / (1.0 - 5.0 * min(direction.y, 0.0)));
#else
  float glare = 1.0 / (1.0 + 2500.0 * (1.0 - dot(direction, sun_direction)));
  return behind_clouds(clear_sky(direction), direction) + 0.4 * glare * sunlight;
#endif
}
