// What grows or lies on the ground, from its slope, altitude and moisture. Colours are linear.

uniform float snow_line;  // Altitudes: 0 is the water or the lowest ground, and 1 the summit.
uniform float tree_line;
uniform vec3 lush_colour;
uniform vec3 dry_colour;
uniform vec3 wood_colour;
uniform vec3 soil_colour;
uniform vec3 rock_colour;
uniform vec3 strata_colour;  // Bands in the rock,
uniform float bedding;       // and how level and distinct they are, 0..1.

const vec3 SNOW_COLOUR = vec3(0.5, 0.535, 0.59);
const vec3 SAND_COLOUR = vec3(0.36, 0.30, 0.20);

struct Cover {
  vec3 colour;
  float roughness;  // How strongly the detail tilts the normal.
};

float ramp(float from, float to, float value) { return clamp((value - from) / (to - from), 0.0, 1.0); }

// 0..1 and back, once a unit.
float zigzag(float value) { return abs(2.0 * fract(value) - 1.0); }

Cover blend(Cover under, Cover over, float amount) {
  return Cover(mix(under.colour, over.colour, amount), mix(under.roughness, over.roughness, amount));
}

Cover cover_at(vec3 normal, float altitude, float moisture, Detail detail) {
  // Detail frays every boundary.
  float fray = detail.blotch + 0.6 * detail.grain;
  float slope = 1.0 - normal.y;
  float steep = slope + 0.07 * fray - 0.16 * (moisture - 0.5);
  float high = altitude + 0.03 * fray;
  float bare = ramp(tree_line, snow_line + 0.03, high);

  float lushness = ramp(0.15, 0.75, moisture + 0.3 * detail.blotch - 0.45 * bare);
  Cover cover = Cover(mix(dry_colour, lush_colour, lushness) * (1.0 + 0.36 * detail.grain), 0.17);

  // Woods keep to slopes, and thin out into single trees. Level ground is meadow.
  float density = moisture + min(4.0 * slope, 0.3) - 0.75 * ramp(0.5 * tree_line, 1.6 * tree_line, high);
  float wooded = ramp(0.62, 0.8, density + 0.14 * detail.blotch + 0.2 * detail.grain * ramp(0.0, 0.02, slope));
  cover = blend(cover, Cover(wood_colour * (1.55 - 0.9 * moisture + 0.65 * detail.grain), 0.5), wooded);

  float stony = steep + 0.24 * bare - 0.07 * wooded;
  cover = blend(cover, Cover(soil_colour * (1.0 + 0.4 * detail.grain), 0.35), ramp(0.15, 0.28, stony));

  float layer = altitude + 0.008 * fray + (1.0 - bedding) * 0.09 * moisture;
  float band = (0.25 + bedding) * (zigzag(13.0 * layer) * zigzag(4.7 * layer + 0.3) - 0.25);
  float paleness = clamp(band + 0.85 - moisture - 0.9 * slope + 0.3 * detail.blotch, 0.0, 1.0);
  float cracks = 0.82 + 0.5 * abs(detail.grain);
  cover = blend(cover, Cover(mix(rock_colour, strata_colour, paleness) * cracks, 0.6), ramp(0.25, 0.33, stony - 0.06 * bare));

  // Snow lies lower in gullies and on north faces, and slides off cliffs and crests.
  float snowy = min(high - snow_line, 0.22) + 0.4 * (moisture - 0.5) - 0.06 * normal.z - 0.7 * max(steep - 0.2, 0.0) + 0.4 * slope * dot(detail.slope, normal.zxy);
  return blend(cover, Cover(SNOW_COLOUR, 0.2), ramp(-0.015, 0.015, snowy));
}
