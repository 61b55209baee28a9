#version 330 core
// Plain coloured points, lines and triangles, given relative to the eye.
#include "view.glsl"

layout(location = 0) in vec3 from_eye;
layout(location = 1) in vec4 vertex_colour;

out vec4 colour;

void main() {
  colour = vertex_colour;
  gl_Position = clip_position(from_eye);
}
