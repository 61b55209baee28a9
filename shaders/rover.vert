#version 330 core

layout(location = 0) in vec3 offset_input;
layout(location = 1) in vec3 normal_input;
layout(location = 2) in vec3 paint_input;

uniform mat4 clip_from_offset;

out vec3 world_offset;
flat out vec3 normal;
flat out vec3 paint;  // As it would look on the screen in plain light.

void main() {
  world_offset = offset_input;
  normal = normal_input;
  paint = paint_input;
  gl_Position = clip_from_offset * vec4(world_offset, 1.0);
}
