// The camera's view volume, for a second camera that looks at it from outside.

uniform mat4 camera_from_offset;  // To the first camera's clip space.
uniform float lowest_ndc_z;       // -1, or 0 with reversed z.
uniform mat4 observer_from_eye;   // From the first camera's eye space, through the warp, to the observer's clip space.
uniform float outside_opacity;

// How far within the low and the high planes of x, y and z a point is. Negative is outside.
void volume_margins(vec3 world_offset, out vec3 low, out vec3 high) {
  vec4 clip = camera_from_offset * vec4(world_offset, 1.0);
  low = clip.xyz - clip.w * vec3(-1.0, -1.0, lowest_ndc_z);
  high = clip.w - clip.xyz;
}
