#version 330 core
// src/prepare/prepared_rover.h explains the inputs.

layout(location = 0) in vec3 offset_input;
layout(location = 1) in vec4 place_input;

uniform mat4 clip_from_offset;

out vec3 world_offset;
out vec4 place;  // On the silhouette (xy), and from the rover on the map (zw).

void main() {
  world_offset = offset_input;
  place = place_input;
  // Moving toward the eye keeps the shadow on the same pixels, and brings it in front of the grass.
  gl_Position = clip_from_offset * vec4(0.86 * world_offset, 1.0);
}
