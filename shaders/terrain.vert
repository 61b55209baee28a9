#version 330 core
// Places one vertex of one instance of the grid patch, and lifts it to the height texture's value.
//   BLEND   shapes are blended between levels of detail, and an instance may be a skirt
//   WALLS   skirts reach down to the map's base
//   WARPED  the camera's view volume is deformed, and seen by the observer
#include "observer.glsl"
#include "view.glsl"

layout(location = 0) in ivec2 vertex;  // Column and row in the patch.
layout(location = 1) in ivec3 node;    // The patch's first column and row on the map, and its level.
layout(location = 2) in vec4 shape;    // Patch::skirt_side (two), skirt_depth and detail.

uniform sampler2D heights;
uniform float value_per_texel;  // 65535 for a 16-bit texture, which reads as 0..1.
uniform vec2 last_sample;
uniform mat4 world_from_model;  // Model space is (column, sample value, row).
uniform vec3 anchor;            // A model-space point near the eye that floats hold exactly,
uniform vec3 anchor_from_eye;   // and where it is.
uniform float wall_base;        // Metres above the eye.

out vec3 from_eye;
#ifdef WIREFRAME
out vec2 in_patch;
#endif
#ifdef SHADING_LOD
flat out float level;
#endif
#ifdef WALLS
flat out vec3 wall_normal;
#endif

// Patches that hang over the map's edge fold their spare vertices onto it.
vec3 model_position(ivec2 grid) {
  ivec2 texel = min(node.xy + (grid << node.z), ivec2(last_sample));
  return vec3(texel.x, texelFetch(heights, texel, 0).r * value_per_texel, texel.y) - anchor;
}

void main() {
  ivec2 grid = vertex;
#ifdef BLEND
  // A skirt is the grid's first row of cells, turned to lie along an edge, with its far side lowered.
  const int HALF_PATCH = 4;
  ivec2 side = ivec2(shape.xy);
  bool is_skirt = side != ivec2(0);
  if (is_skirt) grid = HALF_PATCH + HALF_PATCH * side + (vertex.x - HALF_PATCH) * ivec2(side.y, -side.x);
  float lowered = is_skirt ? float(vertex.y) : 0.0;

  // The parent's patch has only the even vertices. Each odd one lies half way along one of its edges
  // or diagonals, and starts out there.
  ivec2 odd = grid & 1;
  vec3 on_parent = 0.5 * (model_position(grid - odd) + model_position(grid + odd));
  vec3 model = on_parent + shape.w * (model_position(grid) - on_parent);
#else
  vec3 model = model_position(grid);
#endif
  from_eye = mat3(world_from_model) * model + anchor_from_eye;

#if defined(BLEND) && defined(WALLS)
  from_eye.y = mix(from_eye.y, min(wall_base, from_eye.y), lowered);
  wall_normal = vec3(shape.x, 0.0, shape.y);
#elif defined(BLEND)
  // Flaring a little also closes the pinholes that rounding leaves when seen from straight above.
  from_eye += lowered * shape.z * vec3(0.02 * shape.x, -1.0, 0.02 * shape.y);
  from_eye.y = max(from_eye.y, wall_base);
#endif

#ifdef WIREFRAME
  in_patch = vec2(grid);
#endif
#ifdef SHADING_LOD
  level = float(node.z) + 1.0 - shape.w;
#endif
#ifdef WARPED
  // Clipping to the volume comes before the warp's divide, so nothing behind the eye wraps round.
  vec3 low, high;
  volume_margins(from_eye, low, high);
  gl_ClipDistance[0] = low.x;
  gl_ClipDistance[1] = low.y;
  gl_ClipDistance[2] = low.z;
  gl_ClipDistance[3] = high.x;
  gl_ClipDistance[4] = high.y;
  gl_ClipDistance[5] = high.z;
  gl_Position = observer_from_eye * vec4(mat3(eye_from_world) * from_eye, 1.0);
#else
  gl_Position = clip_position(from_eye);
#endif
}
