#version 330 core
//   FADING        the instance is in the way, so it lets some pixels through: screen-door transparency
//   HIGH_QUALITY  it is close enough to show a grain
#include "screen.glsl"

in vec3 screen_colour;
#ifdef FADING
flat in float opacity;
#endif
#ifdef HIGH_QUALITY
in vec3 grain_position;
#endif
out vec4 pixel;

uniform sampler3D detail_noise;

void main() {
#ifdef FADING
  if (screen_noise() >= opacity) discard;
#endif
  pixel = vec4(screen_colour, 1.0);
#ifdef HIGH_QUALITY
  // The grain fades before its texels get smaller than a pixel.
  float strength = clamp(1.3 - 64.0 * length(fwidth(grain_position)), 0.0, 1.0);
  pixel.rgb *= 1.0 + 1.0 * strength * (textureLod(detail_noise, grain_position, 0.0).w - 0.5);
#endif
}
