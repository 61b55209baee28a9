#version 330 core
// A square that covers the camera's viewport, clipped to one side of the horizon.

uniform mat4 sight_from_ndc;
uniform mat4 clip_from_ndc;  // The identity, unless an observer is looking at the camera's far plane.
uniform vec2 horizon_side;   // The part kept is where x * sight.y + y >= 0.

out vec3 sight;

void main() {
  vec4 ndc = vec4(2 * (gl_VertexID & 1) - 1, (gl_VertexID & 2) - 1, 0.0, 1.0);
  sight = (sight_from_ndc * ndc).xyz;
  gl_ClipDistance[0] = horizon_side.x * sight.y + horizon_side.y;
  gl_Position = clip_from_ndc * ndc;
}
