// The last step to a pixel.
#include "air.glsl"

// 0..1, and unlike at neighbouring pixels. It is the R2 sequence of Roberts, "The Unreasonable Effectiveness
// of Quasirandom Sequences", 2018.
float screen_noise() { return fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))); }

// Half a step of dither, against banding.
vec4 dithered(vec3 screen_colour) { return vec4(screen_colour + (screen_noise() - 0.5) / 255.0, 1.0); }

vec4 to_screen(vec3 linear_colour) { return dithered(toned(linear_colour)); }
