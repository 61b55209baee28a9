#version 330 core
// src/terrain/models/impostors.h says what the texture holds.
#include "air.glsl"
#include "cut_out.glsl"
#include "foliage.glsl"

in vec4 on_atlas;
flat in vec4 sun_in_view;
flat in vec3 leaf_colour;
flat in vec3 haze_adds;
flat in vec3 sun_colour;
flat in vec3 sky_light;
out vec4 pixel;

void main() {
  vec4 texel = texture(cut_outs, on_atlas.xy, SHARPER);
  float bark = clamp(1.25 - 5.0 * texel.g, 0.0, 1.0);
  vec3 normal = vec3(2.0 * texel.rg - vec2(1.0, 1.0 - bark), 0.0);
  normal.z = 1.0 - dot(normal.xy, normal.xy);
  // It gives way to its mesh leaf by leaf, from the outside in.
  float left = clamp(3.0 * (sun_in_view.w - 1.0 + normal.z), 0.0, 1.0) * min(4.0 * sun_in_view.w, 1.0);
  float alpha = cut_out(texel.a * left);

  vec3 light = sun_colour * on_atlas.z * sun_on_leaves(normal, sun_in_view.xyz, 2.0 * texel.b) +
               sky_light * on_atlas.w * sky_on_leaves(normal);
  pixel = vec4(toned(mix(leaf_colour, BARK_COLOUR, bark) * texel.b * max(light, 0.0) + haze_adds), alpha);
}
