// Procedural splatting: the colour of each layer of land cover. cover_rules.glsl says where each lies.
// Colours are linear, and were chosen by eye, so try changing them.
#include "cover_rules.glsl"

uniform float snow_line;  // Altitudes: 0 is the water or the lowest ground, and 1 the summit.
uniform float tree_line;
uniform vec3 lush_colour;
uniform vec3 dry_colour;
uniform vec3 wood_colour;
uniform vec3 soil_colour;
uniform vec3 rock_colour;
uniform vec3 strata_colour;  // Of the pale bands in the rock.
uniform float bedding;       // How level and distinct those bands are, 0..1.

const vec3 SNOW_COLOUR = vec3(0.45, 0.485, 0.5);
const vec3 SAND_COLOUR = vec3(0.3, 0.245, 0.16);

struct Cover {
  vec3 colour;
  float roughness;  // How strongly the detail tilts the normal.
};

float ramp(float from, float to, float value) { return linear_step(from, to, value); }

Cover blend(Cover under, Cover over, float amount) {
  return Cover(mix(under.colour, over.colour, amount), mix(under.roughness, over.roughness, amount));
}

Cover grass(float lushness, Detail detail) {
  const vec3 SPECKLE = vec3(0.42, 0.33, 0.3);
  const float ROUGHNESS = 0.14;

  return Cover(mix(dry_colour, lush_colour, lushness) * (1.0 + SPECKLE * detail.grain), ROUGHNESS);
}

// The crowns, as they look from too far off for each tree to be drawn.
Cover woods(float moisture, Detail detail) {
  const float BRIGHTNESS_WHEN_DRY = 1.5;
  const float DARKENING_WHEN_DAMP = 0.9;
  const vec3 PATCHINESS = vec3(0.4, 0.25, 0.0);
  const float GAPS = 0.55;
  const float ROUGHNESS = 0.6;

  float brightness = (BRIGHTNESS_WHEN_DRY - DARKENING_WHEN_DAMP * moisture) * (1.0 + GAPS * detail.slope.y);
  return Cover(wood_colour * vec3(1.25, 1.1, 0.8) * brightness * (1.0 + PATCHINESS * detail.blotch), ROUGHNESS);
}

// High up it is scree, and so has the rock's colour.
Cover soil(float bare, Detail detail) {
  const float SPECKLE = 0.3;
  const float ROUGHNESS = 0.33;

  vec3 colour = mix(soil_colour, mix(rock_colour, strata_colour, 0.5), bare);
  return Cover(colour * (1.0 + SPECKLE * (detail.grain + detail.slope.x)), ROUGHNESS);
}

// From 1 to 0 and back, once in each unit.
float zigzag(float value) { return abs(2.0 * fract(value) - 1.0); }

// Two zigzags of different rates, multiplied, give bands that do not visibly repeat.
float rock_bands(float altitude, float moisture, Detail detail) {
  const float FRAY = 0.004;
  const float FOLDING = 0.09;     // How far the bands bend with the ground, where they are not bedded.
  const float THIN_BANDS = 13.0;  // From the lowest ground to the summit.
  const float THICK_BANDS = 4.7;
  const float THICK_BAND_PHASE = 0.3;
  const float MEAN_OF_PRODUCT = 0.25;
  const float LEAST_CONTRAST = 0.3;

  float layer = altitude + FRAY * detail.blotch + (1.0 - bedding) * FOLDING * moisture;
  float product = zigzag(THIN_BANDS * layer) * zigzag(THICK_BANDS * layer + THICK_BAND_PHASE);
  return (LEAST_CONTRAST + bedding) * (product - MEAN_OF_PRODUCT);
}

// Only its colour. rock.glsl gives it its shape.
Cover rock(float slope, float altitude, float moisture, Detail detail) {
  const float PALENESS = 0.68;
  const float DARKENING_WHEN_DAMP = 0.5;
  const float DARKENING_ON_CLIFFS = 0.3;
  const float PATCHINESS = 0.22;
  const vec3 RUST = vec3(0.1, 0.05, -0.06);

  float paleness = rock_bands(altitude, moisture, detail) + PALENESS - DARKENING_WHEN_DAMP * moisture -
                   DARKENING_ON_CLIFFS * slope + PATCHINESS * detail.grain;
  return Cover(mix(rock_colour, strata_colour, clamp(paleness, 0.0, 1.0)) * (1.0 + RUST * detail.blotch), 0.0);
}

Cover cover_at(vec3 normal, float altitude, float moisture, Detail detail) {
  const float SNOW_ROUGHNESS = 0.1;

  float fray = detail.blotch + 0.5 * detail.grain;
  CoverLayers layers = cover_layers(CoverSite(1.0 - normal.y, normal.z, altitude, moisture, fray, snow_line, tree_line, bedding));
  Cover cover = grass(layers.lushness, detail);
  cover = blend(cover, woods(moisture, detail), layers.wood);
  cover = blend(cover, soil(layers.bare, detail), layers.soil);
  cover = blend(cover, rock(1.0 - normal.y, altitude, moisture, detail), layers.rock);
  return blend(cover, Cover(SNOW_COLOUR, SNOW_ROUGHNESS), layers.snow);
}
