#version 330 core
// One texel of the sky dome, in screen colours. src/render/sky_dome.h says what that is for.
#include "screen.glsl"
#include "detail.glsl"
#include "dome.glsl"
#include "sky.glsl"

in vec2 position;
out vec4 texel;

void main() { texel = to_screen(open_air(dome_direction(position))); }
