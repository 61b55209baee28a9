#version 330 core
// The made-up land round an inland map. It is plain and misty, so that nobody takes it for data.
#include "air.glsl"
#include "haze.glsl"

layout(location = 0) in vec4 position;  // In the world. Then how far beyond the edge, in half widths of the map.
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 colour;    // Then its altitude.

uniform vec3 eye;
uniform mat4 clip_from_offset;

out vec3 screen_colour;

void main() {
  vec3 world_offset = position.xyz - eye;
  gl_Position = clip_from_offset * vec4(world_offset, 1.0);

  vec3 direction = normalize(world_offset);
  vec3 lit = colour.rgb * (0.85 * sunlight * max(dot(normal, sun_direction), 0.0) + skylight);
  vec3 hazy = through_haze(lit, direction, length(world_offset) * air_density(colour.a));
  // Mist lies in its valleys. As in the air, blue is scattered most.
  float mist = 0.13 * smoothstep(-0.01, 0.1, position.w) * (1.0 - 0.7 * colour.a) + 0.3 * position.w * (1.0 + position.w);
  screen_colour = toned(mix(haze_colour(direction), hazy, exp(-mist * vec3(0.62, 0.88, 1.4))));
}
