#version 330 core
// One triangle that covers the viewport, clipped to one side of the horizon.

uniform mat4 sight_from_ndc;
uniform vec2 horizon_side;  // The part kept is where x * sight.y + y >= 0.

out vec3 sight;

void main() {
  vec2 ndc = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
  sight = (sight_from_ndc * vec4(ndc, 0.0, 1.0)).xyz;
  gl_ClipDistance[0] = horizon_side.x * sight.y + horizon_side.y;
  gl_Position = vec4(ndc, 0.0, 1.0);
}
