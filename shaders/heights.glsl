// The height texture, and the surface between its samples. Surface::facet_at does the same on the CPU.

uniform sampler2D heights;
uniform float value_per_texel;  // 65535 for a 16-bit texture, which reads as 0..1.

float sample_value(ivec2 texel) {
  return texelFetch(heights, min(texel, textureSize(heights, 0) - 1), 0).r * value_per_texel;
}

// How far the surface rises from a cell's north-west corner to a place within it, in sample values.
// A cell is two flat triangles, which meet on its diagonal from north-west to south-east.
float rise_within_cell(ivec2 cell, vec2 within) {
  float between = sample_value(cell + (within.x >= within.y ? ivec2(1, 0) : ivec2(0, 1)));
  return max(within.x, within.y) * (between - sample_value(cell)) +
         min(within.x, within.y) * (sample_value(cell + 1) - between);
}
