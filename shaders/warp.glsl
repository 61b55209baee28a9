// The observer's view of the ground while the camera's view volume is being deformed into the cube.
#include "observer.glsl"

// Replaces gl_Position with where the observer sees the warped point. Without WARPED it does nothing.
void apply_warp(vec3 world_offset, mat4 camera_view) {
#ifdef WARPED
  // Clipping to the camera's volume comes before the warp's divide, so nothing behind the eye wraps round.
#ifndef NO_CLIP_DISTANCES
  vec3 low, high;
  volume_margins(world_offset, low, high);
  gl_ClipDistance[0] = low.x;
  gl_ClipDistance[1] = low.y;
  gl_ClipDistance[2] = low.z;
  gl_ClipDistance[3] = high.x;
  gl_ClipDistance[4] = high.y;
  gl_ClipDistance[5] = high.z;
#endif
  gl_Position = observer_from_eye * (camera_view * vec4(world_offset, 1.0));
#endif
}
