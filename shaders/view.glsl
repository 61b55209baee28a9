// The matrices of the frame, as the Matrices panel shows them.
//
// A float has seven digits, too few to place both a point and the eye on a large map. So shaders work
// with world-space offsets from the eye, called from_eye: the view matrix's translation is already in
// them, and only its rotation is left to apply.

uniform mat4 eye_from_world;
uniform mat4 clip_from_eye;

vec4 clip_position(vec3 from_eye) {
  return clip_from_eye * vec4(mat3(eye_from_world) * from_eye, 1.0);
}
