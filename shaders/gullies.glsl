// Gullies finer than the map's cells, which run straight down each slope and fork. They are only shading.
//
// They are stripes of phasor noise, turned along the fall line: Tricard et al., "Procedural Phasor Noise",
// SIGGRAPH 2019. Each corner of a grid sends out a wave with a phase of its own. Where the waves disagree, a
// stripe forks.
//   FINE_CELLS  the map's cells are under 3 m, so there are none

uniform vec2 cell_metres;

// The wave's height (x) and slope (y), each about -1..1. `across` is a unit vector along the contour.
vec2 phasor_at(vec2 position, vec2 across) {
  const float WAVES_IN_SQUARE = 1.25;
  const vec4 EAST = vec4(0.0, 1.0, 0.0, 1.0);
  const vec4 SOUTH = vec4(0.0, 0.0, 1.0, 1.0);

  vec2 square = floor(position);
  vec2 within = position - square;
  vec4 chance = fract(0.7548777 * (square.x + EAST) + 0.5698403 * (square.y + SOUTH));
  vec4 phase = 19.0 * chance * chance + WAVES_IN_SQUARE * (across.x * (within.x - EAST) + across.y * (within.y - SOUTH));
  vec2 eased = within * within * (3.0 - 2.0 * within);
  vec4 weights = abs((1.0 - EAST - eased.x) * (1.0 - SOUTH - eased.y));
  // Triangle waves stand in for a cosine and its derivative.
  vec2 wave = vec2(dot(weights, abs(4.0 * fract(phase) - 2.0) - 1.0), dot(weights, abs(4.0 * fract(phase + 0.25) - 2.0) - 1.0));
  return wave * inversesqrt(dot(wave, wave) + 0.04) * (0.25 + 1.5 * dot(weights, fract(5.0 * chance)));
}

// What gullies add to the ground's gradient (xy), and how deep in one a place is, about -1..1 (z).
// `on_map` is its column and row, and `footprint` the metres that a pixel spans.
vec3 gullies_at(vec2 on_map, vec3 normal, float footprint) {
  const float LARGEST_CELLS = 4.6;
  const float STEP = 0.33;
#ifdef FINE_CELLS
  return vec3(0.0);
#endif

  float cell = 0.5 * (cell_metres.x + cell_metres.y);
  vec2 gradient = -normal.xz / max(normal.y, 0.3);
  // A map of fine cells has its real gullies, and level ground has none.
  float steepness = min(length(gradient), 0.9);
  float strength = smoothstep(3.0, 10.0, cell) * smoothstep(0.12, 0.5, steepness);
  float size = LARGEST_CELLS * cell;
  vec3 sum = vec3(0.0);
  for (int each = 0; each < 2; ++each) {
    // The finer ones run down the sides of the coarser.
    vec2 downhill = gradient + 1.3 * sum.xy + 1e-6;
    vec2 across = normalize(vec2(-downhill.y, downhill.x));
    vec2 wave = phasor_at(on_map * cell_metres / size, across) * strength * clamp(0.25 * size / footprint - 0.7, 0.0, 1.0);
    sum += vec3(0.36 * steepness * wave.y * across, -0.6 * wave.x);
    size *= STEP;
    strength *= 0.8;
  }
  return sum;
}
