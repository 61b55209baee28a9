#version 330 core
// A polygon of 16 sides, just round the horizon. It needs no vertex buffer.

out vec2 position;

void main() {
  float angle = radians(360.0 / 16.0) * float(gl_VertexID);
  gl_Position = vec4(1.02 * cos(angle), 1.02 * sin(angle), 0.0, 1.0);
  position = 0.5 + 0.5 * gl_Position.xy;
}
