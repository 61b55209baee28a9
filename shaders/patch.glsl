// Where terrain.vert's flat mesh comes from. With PATCHES it is one grid, drawn once for each patch, as
// src/terrain/mesh/patches.h explains. Otherwise the CPU has made each vertex.
// Include view.glsl, heights.glsl and mesh.glsl first.

#ifdef PATCHES
// The place on the grid (xy). For a vertex that splits an edge of the parent patch, half of that edge (zw).
layout(location = 0) in vec4 on_grid;
// For each patch, in columns and rows: its two short sides, then its right-angled corner and its morph factor.
layout(location = 6) in vec4 legs;
layout(location = 7) in vec3 apex_and_morph;

// A patch may reach beyond the map. What does is moved onto the edge.
vec2 sample_at(vec2 grid) {
  return min(apex_and_morph.xy + grid.x * legs.xy + grid.y * legs.zw, vec2(textureSize(heights, 0) - 1));
}

vec2 mesh_place() { return sample_at(on_grid.xy) - anchor.xz; }

// A new vertex starts in the middle of the edge that it splits, and slides from there to the surface.
vec3 geomorph_offset() {
  vec2 own = sample_at(on_grid.xy);
  vec2 one_end = sample_at(on_grid.xy - on_grid.zw);
  vec2 other_end = sample_at(on_grid.xy + on_grid.zw);
  float value = sample_value(ivec2(own)) + rise_within_cell(ivec2(own), fract(own));
  float on_edge = 0.5 * (sample_value(ivec2(one_end)) + sample_value(ivec2(other_end)));
  vec2 aside = 0.5 * (one_end + other_end) - own;  // 0, except at the map's edge.
  float to_go = on_grid.zw == vec2(0.0) ? 0.0 : 1.0 - apex_and_morph.z;
  return to_go * vec3(aside.x, on_edge - value, aside.y);
}
#else
layout(location = 0) in vec2 vertex_place;
layout(location = 1) in float vertex_offset;

vec2 mesh_place() { return vertex_place; }
vec3 geomorph_offset() { return vec3(0.0, vertex_offset, 0.0); }
#endif

// A grid's `facet` has the level for a patch whose sides are one cell long.
void describe_patch() {
#if defined(PATCHES) && defined(SHADING_LOD)
  level = max(level + log2(length(legs.xy)), 0.0);
#endif
}
