#version 330 core
// Places one vertex of a tree's or a shrub's mesh, and lights it. src/terrain/models/mesh.h explains the inputs.
#include "things.glsl"
#include "facing.glsl"
#include "foliage.glsl"
#include "shadows.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 corner;
layout(location = 2) in vec3 shape_normal;
layout(location = 3) in vec3 traits;  // Rank, brightness, and 1 for bark.
layout(location = 8) in float wood;   // How much of a wood the instance stands in.
layout(location = 9) in vec2 atlas_input;

out vec2 on_atlas;
out vec3 light;  // With what the haze takes from it.
flat out vec3 leaf_colour;
flat out vec3 haze_adds;

void main() {
  vec2 x_axis = rotation_lod_opacity.xy;
  float mesh_share = rotation_lod_opacity.z;
  float rank = traits.x;
  bool is_card = rank >= 0.0;
  vec3 middle = foot.w * turned_by(x_axis, position);
  mat3 world_from_view = facing(foot.xyz + middle);
  vec3 normal = turned_by(normalize(x_axis), shape_normal) * world_from_view;

  // Cards grow one after another, and then the wood thickens, while the impostor is still there. Each instance has its
  // own sizes of card, so no two crowns are alike.
  vec3 outward = turned_by(x_axis, corner);
  float grown = smoothstep(0.35, 0.8, mesh_share) * clear_of_eye(foot.xyz + middle, 2.0, 6.0);
  if (is_card) {
    float size = foot.w * length(corner.xy);
    outward = world_from_view * corner * (0.8 + 0.4 * fract(7.0 * rank + 5.0 * x_axis.x));
    grown = clamp(3.0 * mesh_share - rank, 0.0, 1.0) * clear_of_eye(foot.xyz + middle, 2.8 * size, 5.5 * size);
    normal = normalize(normal + 0.55 * normalize(corner));
  }
  vec3 local = middle + foot.w * grown * outward;
  gl_Position = clip_from_offset * vec4(foot.xyz + local, 1.0);

  // Close by, real shadows take the place of the impostor's guess.
  vec2 reaching = light_in_wood(wood, clamp(position.y, 0.0, 1.0));
  float past_others = sun_past_others(foot.xyz, local, exposure.zw, foot.w * (is_card ? 0.22 : 0.08));
  reaching.x = mix(reaching.x, 0.15 + 0.85 * past_others, mesh_share);
  vec3 lit = sunlight * exposure.x * reaching.x * sun_on_leaves(normal, sun_direction * world_from_view, traits.y) +
             skylight * exposure.y * reaching.y * sky_on_leaves(normal);

  float metres = length(foot.xyz) * air_density(tint.a);
  haze_adds = through_haze(vec3(0.0), -world_from_view[2], metres);
  light = 2.0 * traits.y * lit * (through_haze(vec3(1.0), -world_from_view[2], metres) - haze_adds);
  leaf_colour = tint.rgb;
  on_atlas = atlas_input;
}
