// Strata: beds of rock, each with a ledge at its top and a shadow at its foot. Include relief.glsl first.

// How far a bed leans the rock up (x), and how much it brightens it (y). `beds` counts them from the lowest ground.
vec2 bed_at(float beds, float beds_in_pixel) {
  float within = fract(beds);
  float chance = fract(0.618034 * floor(beds));
  chance = fract(chance * (23.0 * chance + 5.0));
  float edge = 0.03 + 1.5 * beds_in_pixel;
  float inside = smoothstep(0.0, edge, within) * smoothstep(0.0, edge, 1.0 - within);
  float ledge = smoothstep(0.55, 0.9, within) - 0.27;
  float overhang = 1.0 - smoothstep(0.05, 0.3, within);
  return inside * vec2(ledge * (0.3 + 1.2 * chance), 0.45 * (fract(7.0 * chance) - 0.4) - chance * (overhang - 0.12));
}

// There are beds at every scale. Like the noise, those are shown that suit the size of a pixel.
vec2 strata_at(float height, Relief relief) {
  const float PIXELS_IN_BED = 2.6;  // Of the finest scale, when it has all but faded.
  const float STEP = 2.5;           // Doublings from one scale to the next.

  float level = log2(PIXELS_IN_BED * relief.footprint) / STEP;
  float fade = fract(level);
  float per_metre = exp2(-STEP * (floor(level) + 1.0));
  // The blocks push the beds up and down, as faults do.
  float faulted = height + relief.footprint * (3.0 * relief.facets.y + 3.0 * relief.detail.blotch);
  vec2 sum = vec2(0.0);
  for (int each = 0; each < 3; ++each) {
    float weight = each == 0 ? 1.0 - fade : each == 2 ? fade : 1.0;
    sum += weight * bed_at(faulted * per_metre, relief.footprint * per_metre);
    per_metre *= exp2(-STEP);
  }
  return sum;
}
