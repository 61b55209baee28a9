// The inputs and outputs of terrain.vert that only some pictures need.

layout(location = 2) in vec3 facet;  // Which corner of its triangle this is (xy), and the triangle's level.
layout(location = 3) in vec3 wall;   // The outward direction (xz), and 1 on the bottom edge (y).

uniform float wall_base;  // The map's underside, in metres above the eye.

#ifdef WIREFRAME
out vec2 in_triangle;
#endif
#ifdef SHADING_LOD
flat out float level;
#endif
#ifdef WALLS
flat out vec3 wall_normal;
#endif

// A wall hangs from the map's edge.
vec4 lower_wall(vec4 position) {
#ifdef WALLS
  position.y = mix(position.y, min(wall_base, position.y), wall.y);
#endif
  return position;
}

void describe_triangle() {
#ifdef WIREFRAME
  in_triangle = facet.xy;
#endif
#ifdef SHADING_LOD
  level = facet.z;
#endif
#ifdef WALLS
  wall_normal = vec3(wall.x, 0.0, wall.z);
#endif
}
