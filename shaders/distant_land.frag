#version 330 core
#include "screen.glsl"

in vec3 screen_colour;
out vec4 pixel;

void main() { pixel = dithered(screen_colour); }
