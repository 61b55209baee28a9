#version 330 core
// One square tile of the sky dome for each instance.

layout(location = 0) in vec2 tile;  // Its column and row.

uniform float tiles;  // Along a side.

out vec2 position;

void main() {
  position = (tile + vec2(gl_VertexID & 1, gl_VertexID >> 1)) / tiles;
  gl_Position = vec4(2.0 * position - 1.0, 0.0, 1.0);
}
