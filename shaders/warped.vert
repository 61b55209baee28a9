#version 330 core
// A grid over the stereographic picture, with each vertex where the content-preserving projection moves it.
// wide_angle.frag then colours each pixel by where it came from.

layout(location = 0) in vec4 unmoved_and_moved;
out vec2 ndc;

void main() {
  ndc = unmoved_and_moved.xy;
  gl_Position = vec4(unmoved_and_moved.zw, 0.0, 1.0);
}
