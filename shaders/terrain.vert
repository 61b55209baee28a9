#version 330 core
// Lifts one vertex of a flat grid to the height texture's value, and projects it:
//
//     gl_Position = projection * view * model * point
//
// Its switches are used in the files that it includes.
//   BLEND   shapes are blended between levels of detail, and an instance may be a skirt
//   WALLS   skirts reach down to the map's base
//   WARPED  the camera's view volume is deformed, and seen by the observer
#include "view.glsl"
#include "patch.glsl"
#include "warp.glsl"

uniform sampler2D heights;
uniform float value_per_texel;  // 65535 for a 16-bit texture, which reads as 0..1.

out vec3 world_offset;  // From the eye to this vertex, in metres east, up and south.

// The displacement. Model space is (column, sample value, row), and the value comes from the texture.
vec3 model_position(ivec2 grid) {
  ivec2 texel = texel_at(grid);
  float value = texelFetch(heights, texel, 0).r * value_per_texel;
  return vec3(texel.x, value, texel.y) - anchor;
}

void main() {
  ivec2 grid = grid_position();
  vec4 point = vec4(blend_with_parent(model_position(grid), grid), 1.0);

  vec4 world = lower_wall(lower_skirt(model * point));  // On the ground itself, this is just model * point.
  gl_Position = projection * view * world;

  world_offset = world.xyz;
  describe_patch(grid);
  apply_warp(world_offset, view);
}
