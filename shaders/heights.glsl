// The ground's height, read from the height texture. Surface::facet_at does the same on the CPU.

uniform sampler2D heights;
uniform float value_per_texel;  // 65535 for a 16-bit texture, which reads as 0..1.

float sample_value(ivec2 texel) {
  return texelFetch(heights, min(texel, textureSize(heights, 0) - 1), 0).r * value_per_texel;
}

// The surface at the column and row `origin + place`, less `base`. Those two keep the floats small.
// A cell is two flat triangles, which meet on its diagonal from north-west to south-east.
float surface_value(ivec2 origin, vec2 place, float base) {
  ivec2 cell = origin + ivec2(floor(place));
  vec2 within = fract(place);
  float north_west = sample_value(cell);
  float between = sample_value(cell + (within.x >= within.y ? ivec2(1, 0) : ivec2(0, 1)));
  float south_east = sample_value(cell + 1);
  return (north_west - base) + max(within.x, within.y) * (between - north_west) +
         min(within.x, within.y) * (south_east - between);
}
