#version 330 core
// Displacement mapping, with geomorphing.
// It lifts one vertex of a flat mesh to the height texture's value, and projects it:
//
//     gl_Position = projection * view * model * point
//
// Its switches are used in the files that it includes.
//   PATCHES  the mesh is a grid that is drawn many times
//   PAGED    the ground's colour comes from pages
//   WALLS    the mesh is the map's sides
//   WARPED   the camera's view volume is deformed, and seen by the observer

invariant gl_Position;  // Variants that share an edge must round it alike, or there would be pinholes.

#include "view.glsl"
#include "heights.glsl"
#include "mesh.glsl"
#include "patch.glsl"
#include "paged.glsl"
#include "warp.glsl"

out vec3 world_offset;  // From the eye to this vertex, in metres east, up and south.

// The displacement. Model space is (column, sample value, row), and the value comes from the texture.
// `place` is a column and a row, counted from `anchor`.
vec3 model_position(vec2 place) {
  ivec2 texel = ivec2(anchor.xz + floor(place));
  float value = texelFetch(heights, texel, 0).r * value_per_texel;
  value += rise_within_cell(texel, fract(place));  // 0 for most vertices.
  return vec3(place.x, value - anchor.y, place.y);
}

void main() {
  vec3 morph = geomorph_offset();  // A new vertex starts a pixel or two off the surface.
  vec4 point = vec4(model_position(mesh_place()) + morph, 1.0);

  vec4 world = lower_wall(model * point);  // On the ground itself, this is just model * point.
  gl_Position = projection * view * world;

  world_offset = world.xyz;
  describe_triangle();
  describe_patch();
  describe_page(world_offset, world.y - model[1].y * morph.y);
  apply_warp(world_offset, view);
}
