#version 330 core
// A boulder's grain, and its patches of lichen.

in vec3 screen_colour;
in vec3 grain_position;
out vec4 pixel;

uniform sampler3D detail_noise;

void main() {
  // Each scale fades before its texels get smaller than a pixel.
  float texels_in_pixel = 64.0 * length(fwidth(grain_position));
  float coarse = clamp(2.5 - texels_in_pixel, 0.0, 1.0) * (textureLod(detail_noise, grain_position, 0.0).w - 0.5);
  float fine = clamp(2.0 - 4.0 * texels_in_pixel, 0.0, 1.0) * (textureLod(detail_noise, 4.0 * grain_position, 0.0).w - 0.5);
  float lichen = smoothstep(0.1, 0.2, coarse + 0.4 * fine);
  pixel = vec4(screen_colour * (1.0 + 0.35 * coarse + 0.55 * fine) * mix(vec3(1.0), vec3(0.9, 0.93, 0.74), lichen), 1.0);
}
