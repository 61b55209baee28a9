// What terrain.vert needs because the map is drawn in patches, at different levels of detail.
// Every patch is an instance of the same flat grid of 8 x 8 cells.

layout(location = 0) in ivec2 vertex;  // Column and row in that grid.
layout(location = 1) in ivec3 node;    // The patch's first column and row on the map, and its level.
layout(location = 2) in vec4 shape;    // Patch::skirt_side (xy), skirt_depth (z) and detail (w).

uniform vec2 last_sample;
uniform float wall_base;  // The map's underside, in metres above the eye.

#ifdef WIREFRAME
out vec2 in_patch;
#endif
#ifdef SHADING_LOD
flat out float level;
#endif
#ifdef WALLS
flat out vec3 wall_normal;
#endif

vec3 model_position(ivec2 grid);  // In terrain.vert.

// A skirt is a curtain that hangs from a patch's edge. It hides the crack between two levels of detail.
bool is_skirt() { return ivec2(shape.xy) != ivec2(0); }

// This vertex's column and row in its patch. A skirt is the grid's first row of cells, turned to lie along
// one edge.
ivec2 grid_position() {
#ifdef BLEND
  const int HALF_PATCH = 4;
  ivec2 side = ivec2(shape.xy);
  if (is_skirt()) return HALF_PATCH + HALF_PATCH * side + (vertex.x - HALF_PATCH) * ivec2(side.y, -side.x);
#endif
  return vertex;
}

// Each level doubles the step between vertices. Those that would lie beyond the map fold onto its edge.
ivec2 texel_at(ivec2 grid) { return min(node.xy + (grid << node.z), ivec2(last_sample)); }

// So that detail never pops in, a patch starts in its parent's shape and moves to its own. The parent has
// only the even vertices. Each odd one starts half way between its two even neighbours.
vec3 blend_with_parent(vec3 own_position, ivec2 grid) {
#ifdef BLEND
  ivec2 odd = grid & 1;
  vec3 on_parent = 0.5 * (model_position(grid - odd) + model_position(grid + odd));
  return on_parent + shape.w * (own_position - on_parent);
#else
  return own_position;
#endif
}

// 1 along a skirt's bottom edge, and 0 anywhere else.
float hem() { return is_skirt() ? float(vertex.y) : 0.0; }

// Lowers a skirt's bottom edge. It also leans out a little, to close pinholes seen from straight above.
vec4 lower_skirt(vec4 position) {
#if defined(BLEND) && !defined(WALLS)
  const float LEAN = 0.02;
  position.xyz += hem() * shape.z * vec3(LEAN * shape.x, -1.0, LEAN * shape.y);
  position.y = max(position.y, wall_base);
#endif
  return position;
}

// A wall is a skirt on the map's own edge, and goes all the way down.
vec4 lower_wall(vec4 position) {
#ifdef WALLS
  position.y = mix(position.y, min(wall_base, position.y), hem());
#endif
  return position;
}

// Sets the outputs that only some fragment shaders read.
void describe_patch(ivec2 grid) {
#ifdef WIREFRAME
  in_patch = vec2(grid);
#endif
#ifdef SHADING_LOD
  level = float(node.z) + 1.0 - shape.w;
#endif
#ifdef WALLS
  wall_normal = vec3(shape.x, 0.0, shape.y);
#endif
}
