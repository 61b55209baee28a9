#version 330 core
// The sides of the block of land: layered rock, darkening downward.
#include "screen.glsl"

in vec3 world_offset;
flat in vec3 wall_normal;
out vec4 pixel;

uniform vec2 height_range;
uniform float wall_base;

void main() {
  float up = (world_offset.y - wall_base) / max(height_range.y - wall_base, 1e-9);
  float layers = sin(47.0 * up) * sin(19.0 * up + 1.0) * clamp(1.0 - 40.0 * fwidth(up), 0.0, 1.0);
  vec3 rock = vec3(0.15, 0.115, 0.085) * (0.55 + 0.8 * up + 0.16 * layers);
  vec3 light = sunlight * max(dot(wall_normal, sun_direction), 0.0) * 0.7 + skylight;
  vec3 sight = line_of_sight(world_offset);
  pixel = to_screen(through_haze(rock * light, normalize(sight), length(sight)));
}
