// Air thins with height, so a summit is clearer than the valley under it.
// `altitude` is 0 at the water or the lowest ground, and 1 at the summit.
float air_density(float altitude) { return 1.0 - 0.55 * altitude; }
