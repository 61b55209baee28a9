#version 330 core
// Hatches what near or far has removed, so that it cannot be taken for sea or land. It follows terrain.vert.
//   SEA      it follows sky.vert instead, and hatches the open sea
//   STRIPES  only the stripes are drawn, and what is behind shows between them
//   EDGE     only a line is drawn, where the plane cuts
#include "cut.glsl"
#include "unclipped.glsl"

#ifdef SEA
in vec3 sight;
#else
in vec3 world_offset;
#endif
out vec4 pixel;

uniform vec3 gaze;
uniform float plane;     // Its distance along the gaze, in metres.
uniform float side;      // 1 for far, which removes what is further, and -1 for near.
uniform float sea_fall;  // Metres from the eye down to the open sea. 0 if there is none.
uniform vec3 ink;
uniform float spacing;  // Pixels from one stripe to the next.

void main() {
#ifdef SEA
  vec3 world_offset = sight * sea_fall / max(-sight.y, 1e-7);
#endif
  float distance = dot(world_offset, gaze);
  // This is 0 on the plane. Unlike the distance itself, it changes evenly across flat ground in perspective.
  float beyond = side * (distance - plane) / max(abs(distance), 1e-6);
  bool is_on_edge = abs(beyond) < 0.25 * spacing * fwidth(beyond);
  bool is_on_stripe = mod(floor(gl_FragCoord.x) - floor(gl_FragCoord.y), spacing) < 0.2 * spacing;

#ifdef SEA
  if (beyond < 0.0 || sight.y > 0.0) discard;
#else
  keep_within_warp(world_offset);
  // Ground beyond far is not missed if water that is nearer than far hides it.
  if (side > 0.0 && sea_fall > 0.0 && -world_offset.y * plane > sea_fall * distance) discard;
#endif
#if defined(EDGE)
  if (!is_on_edge) discard;
  is_on_stripe = true;
#elif defined(STRIPES)
  if (!is_on_stripe) discard;
#endif
  pixel = vec4(is_on_stripe ? ink : HOLE_COLOUR, 1.0);
}
