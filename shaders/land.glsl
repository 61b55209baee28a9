// The land's colour under the sun and the sky, before water and haze. It is the same from every side. So without
// a GPU, page.frag works it out once and keeps it. Otherwise terrain.frag does, for every pixel.
#include "ground.glsl"
#include "cover_rules.glsl"
#include "gullies.glsl"
#include "relief.glsl"
#include "rock.glsl"

// All that the map says of one place.
struct Place {
  vec2 on_map;   // Its column and row.
  float height;  // Metres above the map's zero.
  vec3 normal;
  Surroundings around;
  vec3 shadow;  // As shadows_at(), in shadows.glsl.
  vec4 paint;   // A draped picture's colour, and how much it covers.
  float depth;  // Of the water over it, in units of water_clarity. Negative on dry land.
};

// Close by, the trees themselves stand there, and the ground is their floor of moss and fallen leaves.
Cover with_forest_floor(Cover cover, float wood, Relief relief) {
  Detail detail = relief.detail;
  vec3 leaves = soil_colour * vec3(0.5, 0.475, 0.3);
  vec3 litter = mix(0.75 * lush_colour, leaves, ramp(-0.2, 1.3, detail.blotch + detail.grain));
  return blend(cover, Cover(litter * (1.0 + 0.4 * detail.grain), 0.25), wood * ramp(2.0, -3.0, log2(relief.footprint)));
}

// As strata_at(). Where beds are not level, they dip to the west, and are too thin to show from far off.
vec2 strata_of(Place place, Relief relief) {
  const vec2 DIP = vec2(0.2, 0.08);

  float height = place.height + (1.0 - bedding) * dot(place.on_map * cell_metres, DIP);
  float contrast = mix(0.2 + 0.35 * ramp(1.0, -2.0, log2(relief.footprint)), 1.0, bedding);
  return strata_at(height, relief) * contrast * ramp(0.06, 0.25, 1.0 - place.normal.y);
}

vec3 land_colour(Place place, Relief relief) {
  const float DAMP_IN_GULLIES = 0.1;

  Detail detail = relief.detail;
  Surroundings around = place.around;
  vec3 gullies = gullies_at(place.on_map, place.normal, relief.footprint) * (1.0 - place.paint.a);
  float above_woods = 0.25 + ramp(0.15, 0.5, around.altitude);
  around.moisture += DAMP_IN_GULLIES * gullies.z * above_woods;
  Cover cover = cover_at(place.normal, around.altitude, around.moisture, detail);
  CoverLayers layers = cover_layers(CoverSite(1.0 - place.normal.y, place.normal.z, around.altitude, around.moisture,
                                              detail.blotch + 0.5 * detail.grain, snow_line, tree_line, bedding));
  cover = with_forest_floor(cover, layers.wood * (1.0 - layers.soil) * (1.0 - layers.snow), relief);

  // Each block and bed of rock has a tone of its own. What faces down is darker, as are cracks and gullies.
  float rock = layers.rock * (1.0 - layers.snow) * (1.0 - place.paint.a);
  vec2 strata = rock > 0.0 ? strata_of(place, relief) : vec2(0.0);
  // Far off, a block is tens of metres wide. At full strength those would mottle a mountain, and hide its gullies.
  relief.facets *= 1.0 - 0.45 * ramp(-1.0, 1.5, log2(relief.footprint));
  float tone = max(1.0 + dot(relief.facets.xy, vec2(0.06, 0.22)) + 0.9 * strata.y - 0.1 * gullies.z, 0.25);
  cover.colour *= mix(1.0, tone * (1.0 - relief.cracks), rock);
  around.sky *= 1.0 - 0.14 * max(gullies.z, 0.0) - rock * (0.3 * relief.cracks + 0.15 * max(-relief.facets.y, 0.0));

  // Turf and snow round the gullies off.
  vec2 gradient = gullies.xy * mix(0.5, 1.0, layers.soil) * (1.0 - 0.45 * layers.snow);
  vec3 tilt = rock * (0.5 * relief.facets + vec3(0.0, 0.9 * strata.x, 0.0));
  vec3 normal = normalize(place.normal - place.normal.y * vec3(gradient.x, 0.0, gradient.y));
  normal = normalize(normal + tilt - normal * dot(tilt, normal));

#ifdef OVERLAID
  cover = blend(cover, Cover(0.55 * place.paint.rgb * place.paint.rgb * (1.0 + 0.15 * detail.grain), 0.1), place.paint.a);
#endif
#ifdef WATER
  cover = with_beach(cover, place.depth, detail);
#endif
  around.sun *= 1.0 - 0.94 * place.shadow.x;
  around.sky *= 1.0 - 0.45 * place.shadow.z;
  return lit_colour(cover, normal, around, detail);
}
