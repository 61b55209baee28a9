// What grows or lies on the ground, from its slope, altitude and moisture. Colours are linear.

uniform float snow_line;  // Altitudes: 0 is the water or the lowest ground, and 1 the summit.
uniform float tree_line;
uniform vec3 lush_colour;
uniform vec3 dry_colour;
uniform vec3 wood_colour;
uniform vec3 soil_colour;
uniform vec3 rock_colour;
uniform vec3 strata_colour;  // Bands in the rock.

const vec3 SNOW_COLOUR = vec3(0.80, 0.83, 0.88);
const vec3 SAND_COLOUR = vec3(0.50, 0.43, 0.29);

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
  float fray = detail.blotch + 0.5 * detail.grain;
  float wet = moisture + 0.16 * fray;
  float steep = 1.0 - normal.y + 0.05 * fray - 0.16 * (moisture - 0.5);
  float high = altitude + 0.03 * fray;
  float bare = ramp(tree_line, snow_line + 0.05, high);

  Cover cover = Cover(mix(dry_colour, lush_colour, ramp(0.25, 0.65, wet - 0.4 * bare)), 0.16);
  float wooded = ramp(0.57, 0.62, wet + min(1.3 * steep, 0.17) - ramp(0.6 * tree_line, 1.5 * tree_line, high) * 0.6);
  cover = blend(cover, Cover(wood_colour, 0.42), wooded);
  cover = blend(cover, Cover(soil_colour, 0.25), ramp(0.17, 0.26, steep + 0.2 * bare - 0.08 * wooded));

  float band = zigzag(13.0 * altitude + 0.12 * fray) * zigzag(4.7 * altitude + 0.3);
  Cover rock = Cover(mix(rock_colour, strata_colour, clamp(1.3 * band + 0.4 - moisture, 0.0, 1.0)), 0.55);
  cover = blend(cover, rock, ramp(0.26, 0.32, steep + 0.15 * bare));
  cover.colour *= 1.0 + 0.3 * detail.grain;

  // Snow lies lower in gullies and on north faces, and slides off cliffs.
  float snowy = high + 0.3 * (moisture - 0.5) - 0.05 * normal.z - 0.8 * max(steep - 0.24, 0.0);
  return blend(cover, Cover(SNOW_COLOUR, 0.1), ramp(snow_line - 0.012, snow_line + 0.012, snowy));
}
