#version 330 core
// Places one vertex of a scatter instance's mesh, and lights it.
// src/terrain/scatter/meshes.h explains the inputs.
#include "things.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 start;
layout(location = 2) in vec3 shape_normal;
layout(location = 3) in vec3 traits;  // Rank, brightness, and 1 for bark.

out vec3 screen_colour;
#ifdef FADING
flat out float opacity;
#endif
#ifdef HIGH_QUALITY
out vec3 grain_position;
#endif

const vec3 BARK_COLOUR = vec3(0.06, 0.045, 0.032);

vec3 turned(vec3 vector, vec2 x_axis) {
  return vec3(vector.x * x_axis.x - vector.z * x_axis.y, vector.y, vector.x * x_axis.y + vector.z * x_axis.x);
}

void main() {
  float rank = traits.x;
  float wanted = rotation_lod_opacity.z;
  float covered = rank < 0.0 ? smoothstep(4.0, 70.0, wanted) * (1.0 - traits.z) : 0.0;
  float grown = rank < 0.0 ? 1.0 - covered : clamp((wanted - rank) / (0.35 * rank + 1.5), 0.0, 1.0);
  vec3 local = mix(start, position, grown);
  vec3 world_offset = foot.xyz + foot.w * turned(local, rotation_lod_opacity.xy);
  gl_Position = clip_from_offset * vec4(world_offset, 1.0);

  // Light passes round and through leaves, so a tree's far side is not as dark as a ball's would be.
  vec3 normal = turned(shape_normal, normalize(rotation_lod_opacity.xy));
  float lit = max(0.8 * dot(normal, sun_direction) + 0.12, 0.0);
  vec3 light = sunlight * exposure.x * lit * (0.55 + 0.45 * exposure.y) + skylight * exposure.y * (0.62 + 0.4 * normal.y);
  vec3 colour = mix(tint.rgb, BARK_COLOUR, traits.z) * traits.y * (1.0 - 0.5 * covered) * light;
  float distance = length(world_offset);
  screen_colour = toned(through_haze(colour, world_offset / distance, distance * air_density(tint.a)));
#ifdef FADING
  opacity = rotation_lod_opacity.w;
#endif
#ifdef HIGH_QUALITY
  grain_position = local * (0.2 * foot.w + 0.1) + rotation_lod_opacity.xyx;
#endif
}
