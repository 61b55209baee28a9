// Where a driver has no clip distances, a fragment shader does their work.
#include "observer.glsl"

// As warp.glsl clips the ground.
void keep_within_warp(vec3 world_offset) {
#if defined(NO_CLIP_DISTANCES) && defined(WARPED)
  vec3 low, high;
  volume_margins(world_offset, low, high);
  if (any(lessThan(min(low, high), vec3(0.0)))) discard;
#endif
}
