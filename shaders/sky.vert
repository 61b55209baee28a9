#version 330 core
// A grid that covers the camera's viewport, clipped to one side of the horizon. Each instance is a row.
#include "air.glsl"
#include "detail.glsl"
#include "dome.glsl"
#include "sky.glsl"

uniform vec2 cells;
uniform mat4 sight_from_ndc;
uniform mat4 clip_from_ndc;  // The identity, unless an observer is looking at the camera's far plane.
uniform vec2 horizon_side;   // The part kept is where x * sight.y + y >= 0.

#ifdef COARSE
out vec3 screen_colour;  // Below the horizon.
out vec2 on_dome;        // Above it.
#else
out vec3 sight;
#endif
#ifdef NO_CLIP_DISTANCES
out float within_side;
#endif

void main() {
  vec2 corner = vec2(gl_VertexID / 2, gl_InstanceID + 1 - (gl_VertexID & 1));
  vec4 ndc = vec4(2.0 * corner / cells - 1.0, 0.0, 1.0);
  vec3 line = (sight_from_ndc * ndc).xyz;
#ifdef COARSE
#ifdef BELOW
  screen_colour = toned(open_air(normalize(line)));
#endif
  on_dome = dome_position(normalize(line));
#else
  sight = line;
#endif
#ifdef NO_CLIP_DISTANCES
  within_side = horizon_side.x * line.y + horizon_side.y;
#else
  gl_ClipDistance[0] = horizon_side.x * line.y + horizon_side.y;
#endif
  gl_Position = clip_from_ndc * ndc;
}
