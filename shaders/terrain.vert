#version 330 core
// Displacement mapping, with geomorphing.
// It lifts one vertex of a flat mesh to the height texture's value, and projects it:
//
//     gl_Position = projection * view * model * point
//
// Its switches are used in the files that it includes.
//   PAGED   the ground's colour comes from pages
//   WALLS   the mesh is the map's sides
//   WARPED  the camera's view volume is deformed, and seen by the observer
#include "view.glsl"
#include "heights.glsl"
#include "mesh.glsl"
#include "paged.glsl"
#include "warp.glsl"

layout(location = 0) in vec2 place;  // Column and row, counted from `anchor`.
// In sample values. A new vertex starts a pixel or two off the surface, and slides to it.
layout(location = 1) in float geomorph_offset;

out vec3 world_offset;  // From the eye to this vertex, in metres east, up and south.

// The displacement. Model space is (column, sample value, row), and the value comes from the texture.
vec3 model_position() {
  ivec2 texel = ivec2(anchor.xz + floor(place));
  float value = texelFetch(heights, texel, 0).r * value_per_texel;
  value += rise_within_cell(texel, fract(place)) + geomorph_offset;  // Both are 0 for most vertices.
  return vec3(place.x, value - anchor.y, place.y);
}

void main() {
  vec4 point = vec4(model_position(), 1.0);

  vec4 world = lower_wall(model * point);  // On the ground itself, this is just model * point.
  gl_Position = projection * view * world;

  world_offset = world.xyz;
  describe_triangle();
  describe_page(world_offset, world.y - model[1].y * geomorph_offset);
  apply_warp(world_offset, view);
}
