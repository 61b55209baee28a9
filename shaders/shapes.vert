#version 330 core
// Plain coloured triangles, which the CPU has already carried to clip space.

layout(location = 0) in vec4 clip;
layout(location = 1) in vec4 vertex_colour;

out vec4 colour;

void main() {
  colour = vertex_colour;
  gl_Position = clip;
}
