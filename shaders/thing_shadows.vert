#version 330 core
// A blob shadow: one rectangle on the ground for each scatter instance, which
// holds its foot and stretches away from the sun.
#include "things.glsl"

uniform vec3 shadow_way;  // The unit direction on the map that shadows fall in (xy), and their length in heights.
uniform vec2 shape;       // The instance's radius in heights, and how much its shadow tapers.

out vec3 place;  // Along the shadow from its foot, and across it, in radii (xy). Along it again, from -1 to 1 (z).
flat out vec3 darkness;  // Of the sun's shadow, and of the dimness round the foot. Then the taper.

void main() {
  float radius = 1.15 * foot.w * shape.x * length(rotation_lod_opacity.xy);
  float reach = max(foot.w * shadow_way.z, radius);
  vec2 corner = vec2(gl_VertexID & 1, 2 * (gl_VertexID >> 1) - 1);
  float along = mix(-radius, reach + 0.3 * radius, corner.x);
  float across = radius * corner.y;
  vec2 on_map = along * shadow_way.xy + across * vec2(-shadow_way.y, shadow_way.x);
  vec3 world_offset = foot.xyz + vec3(on_map.x, along * exposure.z + across * exposure.w, on_map.y);

  // The ground is not quite this plane. Moving toward the eye keeps the shadow on top, and on the same pixels.
  float distance = length(foot.xyz);
  world_offset *= 0.96 - min(0.25 * (reach + radius) / distance, 0.3);
  gl_Position = clip_from_offset * vec4(world_offset, 1.0);

  float metres = distance * air_density(tint.a);
  float clearness = through_haze(vec3(1.0), sun_direction, metres).g - through_haze(vec3(0.0), sun_direction, metres).g;
  float from_sun = sunlight.g * max(sun_direction.y, 0.0);
  place = vec3(along / radius, corner.y, 2.0 * corner.x - 1.0);
  darkness = vec3(vec2(0.8 * exposure.x * from_sun / (from_sun + skylight.g), 0.3) * clearness * rotation_lod_opacity.w, shape.y);
}
