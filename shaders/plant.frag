#version 330 core
// src/terrain/models/leaf_atlas.h says what the texture holds.
#include "air.glsl"
#include "cut_out.glsl"
#include "foliage.glsl"

in vec2 on_atlas;
in vec3 light;
flat in vec3 leaf_colour;
flat in vec3 haze_adds;
out vec4 pixel;

void main() {
  vec4 texel = texture(cut_outs, on_atlas, SHARPER);
  float alpha = cut_out(texel.a);
  pixel = vec4(toned(mix(leaf_colour, BARK_COLOUR, texel.g) * texel.r * max(light, 0.0) + haze_adds), alpha);
}
