#version 330 core
// The rover, in the same light as the land.
//   SHADOWED  trees cast shadows on it
#include "screen.glsl"
#include "shadows.glsl"

in vec3 world_offset;
flat in vec3 normal;
flat in vec3 paint;
out vec4 pixel;

uniform vec3 foot;      // The world_offset of the ground under it.
uniform vec2 exposure;  // How much of the sun and of the sky reach there.

void main() {
  float sun = exposure.x;
#ifdef SHADOWED
  sun *= 0.06 + 0.94 * sun_past_others(foot, world_offset - foot, vec2(0.0), 1.0);
#endif
  // Lambert's term, and Blinn's highlight.
  vec3 halfway = normalize(sun_direction - normalize(world_offset));
  vec3 from_sun = sunlight * sun * max(dot(normal, sun_direction), 0.0);
  vec3 from_sky = skylight * exposure.y * (0.55 + 0.5 * normal.y);
  float dust = 0.8 + 0.3 * normal.y;  // It dulls the sides more than the top.
  pixel = to_screen(0.3 * paint * paint * paint * dust * (from_sun + from_sky) + 0.012 * from_sky +
                    from_sun * (0.006 + 0.1 * pow(max(dot(normal, halfway), 0.0), 24.0)));
}
