#version 330 core
// The picture so far is multiplied by this.
//   SHADOWED  trees may have taken the sun away already
#include "air.glsl"
#include "shadows.glsl"

in vec3 world_offset;
in vec4 place;
out vec4 pixel;

uniform sampler2D silhouette;
uniform vec2 exposure;  // How much of the sun and of the sky reach the rover.

void main() {
  float sun = exposure.x * max(sun_direction.y, 0.0);
#ifdef SHADOWED
  sun *= 1.0 - 0.94 * shadows_at(world_offset, 0.0).x;
#endif
  float hidden = textureLod(silhouette, place.xy, 0.0).r;
  float underneath = 1.0 - smoothstep(0.1, 0.5, length(place.zw));
  vec3 before = sunlight * sun + skylight * exposure.y;
  vec3 after = sunlight * sun * (1.0 - hidden) + skylight * exposure.y * (1.0 - 0.6 * underneath);
  pixel = vec4(pow(after / max(before, 1e-6), vec3(0.62)), 1.0);  // About what the tone curve would make of it.
}
