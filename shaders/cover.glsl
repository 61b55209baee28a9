// Procedural splatting: what grows or lies on the ground, from its slope, altitude and moisture.
// Colours are linear.
//
// cover_at(), at the end, paints five layers in turn: grass, woods, soil, rock and snow. Each layer adds up
// a score from the site, and covers the layer under it as that score crosses a range. The numbers were
// chosen by eye, so try changing them. src/terrain/scatter/cover.cpp has the same scores, for placing trees.

uniform float snow_line;  // Altitudes: 0 is the water or the lowest ground, and 1 the summit.
uniform float tree_line;
uniform vec3 lush_colour;
uniform vec3 dry_colour;
uniform vec3 wood_colour;
uniform vec3 soil_colour;
uniform vec3 rock_colour;
uniform vec3 strata_colour;  // Of the pale bands in the rock.
uniform float bedding;       // How level and distinct those bands are, 0..1.

const vec3 SNOW_COLOUR = vec3(0.5, 0.535, 0.59);
const vec3 SAND_COLOUR = vec3(0.36, 0.30, 0.20);
const float USUAL_MOISTURE = 0.5;  // Hollows have more, and crests less.

struct Cover {
  vec3 colour;
  float roughness;  // How strongly the detail tilts the normal.
};

// What the layers know about a place.
struct Site {
  float moisture;
  float slope;  // 0 is level, and 1 vertical.
  float fray;   // Noise, about -1..1. Adding it to a score makes a layer's edge ragged.
  float steep;  // The slope, frayed.
  float high;   // The altitude, frayed.
  float bare;   // From 0 at the tree line to 1 just above the snow line.
};

// 0 at `from`, rising to 1 at `to`.
float ramp(float from, float to, float value) { return clamp((value - from) / (to - from), 0.0, 1.0); }
float ramp(vec2 range, float value) { return ramp(range.x, range.y, value); }

// From 1 to 0 and back, once in each unit.
float zigzag(float value) { return abs(2.0 * fract(value) - 1.0); }

Cover blend(Cover under, Cover over, float amount) {
  return Cover(mix(under.colour, over.colour, amount), mix(under.roughness, over.roughness, amount));
}

Site site_at(vec3 normal, float altitude, float moisture, Detail detail) {
  const float GRAIN_IN_FRAY = 0.6;
  const float SLOPE_FRAY = 0.07;
  const float ALTITUDE_FRAY = 0.03;
  const float MOISTURE_HOLDS_SOIL = 0.16;  // Damp ground counts as less steep.
  const float BARE_ABOVE_SNOW_LINE = 0.03;

  float fray = detail.blotch + GRAIN_IN_FRAY * detail.grain;
  float slope = 1.0 - normal.y;
  float steep = slope + SLOPE_FRAY * fray - MOISTURE_HOLDS_SOIL * (moisture - USUAL_MOISTURE);
  float high = altitude + ALTITUDE_FRAY * fray;
  return Site(moisture, slope, fray, steep, high, ramp(tree_line, snow_line + BARE_ABOVE_SNOW_LINE, high));
}

Cover grass(Site site, Detail detail) {
  const vec2 DRY_TO_LUSH = vec2(0.15, 0.75);
  const float PATCHINESS = 0.3;
  const float DRYING_WITH_HEIGHT = 0.45;
  const float SPECKLE = 0.36;
  const float ROUGHNESS = 0.17;

  float lushness = ramp(DRY_TO_LUSH, site.moisture + PATCHINESS * detail.blotch - DRYING_WITH_HEIGHT * site.bare);
  return Cover(mix(dry_colour, lush_colour, lushness) * (1.0 + SPECKLE * detail.grain), ROUGHNESS);
}

// Woods grow on damp slopes, and thin out into single trees. Level ground stays meadow.
float wood_amount(Site site, Detail detail) {
  const vec2 OPEN_TO_WOODED = vec2(0.62, 0.8);
  const float GAIN_FROM_SLOPE = 4.0;
  const float MOST_GAIN = 0.3;
  const vec2 THINNING_ALTITUDES = vec2(0.5, 1.6);  // As multiples of the tree line.
  const float LOSS_FROM_HEIGHT = 0.75;
  const float PATCHINESS = 0.14;
  const float SINGLE_TREES = 0.2;
  const float LOSS_WHEN_DRY = 0.1;
  const vec2 LEVEL_TO_SLOPING = vec2(0.0, 0.02);

  float density = site.moisture + min(GAIN_FROM_SLOPE * site.slope, MOST_GAIN) -
                  LOSS_FROM_HEIGHT * ramp(THINNING_ALTITUDES * tree_line, site.high) - LOSS_WHEN_DRY * bedding;
  float single_trees = SINGLE_TREES * detail.grain * ramp(LEVEL_TO_SLOPING, site.slope);
  return ramp(OPEN_TO_WOODED, density + PATCHINESS * detail.blotch + single_trees);
}

Cover woods(Site site, Detail detail) {
  const float BRIGHTNESS_WHEN_DRY = 1.55;
  const float DARKENING_WHEN_DAMP = 0.9;
  const float SPECKLE = 0.65;
  const float ROUGHNESS = 0.5;

  float brightness = BRIGHTNESS_WHEN_DRY - DARKENING_WHEN_DAMP * site.moisture + SPECKLE * detail.grain;
  return Cover(wood_colour * brightness, ROUGHNESS);
}

// Plants give way to soil, and then to rock, where the ground is steep or high. Roots delay that a little.
float stoniness(Site site, float wooded) {
  const float GAIN_FROM_HEIGHT = 0.24;
  const float LOSS_FROM_ROOTS = 0.07;
  const vec2 GAIN_WHEN_DRY = vec2(0.1, 2.2);  // Everywhere, and with slope: a desert has little soil to hide its rock.

  return site.steep + GAIN_FROM_HEIGHT * site.bare - LOSS_FROM_ROOTS * wooded +
         bedding * (GAIN_WHEN_DRY.x + GAIN_WHEN_DRY.y * site.slope);
}

Cover soil(Detail detail) {
  const float SPECKLE = 0.4;
  const float ROUGHNESS = 0.35;

  return Cover(soil_colour * (1.0 + SPECKLE * detail.grain), ROUGHNESS);
}

// Two zigzags of different rates, multiplied, give bands that do not visibly repeat.
float rock_bands(Site site, float altitude) {
  const float FRAY = 0.008;
  const float FOLDING = 0.09;     // How far the bands bend with the ground, where they are not bedded.
  const float THIN_BANDS = 13.0;  // From the lowest ground to the summit.
  const float THICK_BANDS = 4.7;
  const float THICK_BAND_PHASE = 0.3;
  const float MEAN_OF_PRODUCT = 0.25;
  const float LEAST_CONTRAST = 0.25;

  float layer = altitude + FRAY * site.fray + (1.0 - bedding) * FOLDING * site.moisture;
  float product = zigzag(THIN_BANDS * layer) * zigzag(THICK_BANDS * layer + THICK_BAND_PHASE);
  return (LEAST_CONTRAST + bedding) * (product - MEAN_OF_PRODUCT);
}

Cover rock(Site site, float altitude, Detail detail) {
  const float PALENESS_WHEN_DRY = 0.85;
  const float DARKENING_ON_CLIFFS = 0.9;
  const float PATCHINESS = 0.3;
  const float BRIGHTNESS_IN_CRACKS = 0.82;  // A crack runs wherever the grain crosses zero.
  const float BRIGHTENING_BETWEEN = 0.5;
  const float ROUGHNESS = 0.6;

  float paleness = rock_bands(site, altitude) + PALENESS_WHEN_DRY - site.moisture -
                   DARKENING_ON_CLIFFS * site.slope + PATCHINESS * detail.blotch;
  float brightness = BRIGHTNESS_IN_CRACKS + BRIGHTENING_BETWEEN * abs(detail.grain);
  return Cover(mix(rock_colour, strata_colour, clamp(paleness, 0.0, 1.0)) * brightness, ROUGHNESS);
}

// Snow lies lower in gullies and on north faces, and slides off cliffs and crests.
float snow_amount(Site site, vec3 normal, Detail detail) {
  const vec2 CLEAR_TO_COVERED = vec2(-0.015, 0.015);
  const float MOST_FROM_HEIGHT = 0.22;  // So that even the highest cliffs stay bare.
  const float GAIN_IN_GULLIES = 0.4;
  const float LOSS_FACING_SOUTH = 0.06;
  const float STEEPEST_THAT_HOLDS = 0.2;
  const float LOSS_WHEN_STEEPER = 0.7;
  const float STREAKS = 0.4;

  float score = min(site.high - snow_line, MOST_FROM_HEIGHT) + GAIN_IN_GULLIES * (site.moisture - USUAL_MOISTURE) -
                LOSS_FACING_SOUTH * normal.z - LOSS_WHEN_STEEPER * max(site.steep - STEEPEST_THAT_HOLDS, 0.0) +
                STREAKS * site.slope * dot(detail.slope, normal.zxy);
  return ramp(CLEAR_TO_COVERED, score);
}

Cover cover_at(vec3 normal, float altitude, float moisture, Detail detail) {
  const vec2 PLANTS_TO_SOIL = vec2(0.15, 0.28);  // Of stoniness.
  const vec2 SOIL_TO_ROCK = vec2(0.25, 0.33);
  const float SCREE_WHEN_HIGH = 0.06;  // High up, loose stones hide some of the rock.
  const float SNOW_ROUGHNESS = 0.2;

  Site site = site_at(normal, altitude, moisture, detail);
  float wooded = wood_amount(site, detail);
  float stony = stoniness(site, wooded);

  Cover cover = grass(site, detail);
  cover = blend(cover, woods(site, detail), wooded);
  cover = blend(cover, soil(detail), ramp(PLANTS_TO_SOIL, stony));
  cover = blend(cover, rock(site, altitude, detail), ramp(SOIL_TO_ROCK, stony - SCREE_WHEN_HIGH * site.bare));
  return blend(cover, Cover(SNOW_COLOUR, SNOW_ROUGHNESS), snow_amount(site, normal, detail));
}
