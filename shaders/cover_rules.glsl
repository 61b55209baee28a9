// Land cover by rule: what grows or lies on the ground, from its slope, altitude and moisture.
//
// There are five layers: grass, woods, soil, rock and snow. Each adds up a score from the site, and covers the
// layers under it as that score crosses a range. The numbers were chosen by eye, so try changing them.
//
// This file is both GLSL and C++. cover.glsl paints by it, and src/terrain/scatter/cover.cpp places the trees by
// it. So a live edit moves the paint at once, and the trees after the next build.
#ifndef has_cover_rules
#define has_cover_rules
#ifndef __cplusplus
#define real float
#endif

// Altitudes are 0 at the water or the lowest ground, and 1 at the summit.
struct CoverSite {
  real slope;      // 0 is level, and 1 vertical.
  real southward;  // The normal's z.
  real altitude;
  real moisture;  // 0..1. Hollows have more than a half, and crests less.
  real fray;      // Noise, about -1..1. Adding it to a score makes a layer's edge ragged.
  real snow_line;
  real tree_line;
  real bedding;  // 1 in a dry land of layered rock.
};

// Each is 0..1.
struct CoverLayers {
  real lushness;  // Of the grass.
  real wood;
  real soil;
  real rock;
  real snow;
  real bare;  // Not a layer: from 0 at the tree line to 1 just above the snow line.
};

// 0 at `from`, rising to 1 at `to`.
real linear_step(real from, real to, real value) { return clamp((value - from) / (to - from), 0.0, 1.0); }

// Woods grow on damp slopes, and thin out with height. Level ground stays meadow.
real wood_score(CoverSite site) {
  const real GAIN_FROM_SLOPE = 4.0;
  const real MOST_GAIN = 0.3;
  const real LOSS_FROM_HEIGHT = 0.75;
  const real LOSS_WHEN_DRY = 0.1;
  const real FRAY = 0.07;

  return site.moisture + min(GAIN_FROM_SLOPE * site.slope, MOST_GAIN) - LOSS_WHEN_DRY * site.bedding + FRAY * site.fray -
         LOSS_FROM_HEIGHT * linear_step(0.5 * site.tree_line, 1.6 * site.tree_line, site.altitude);
}

// Plants give way to soil, and then to rock, where the ground is steep or high. Roots delay that a little.
real stone_score(CoverSite site, real wood, real bare) {
  const real LOSS_WHEN_DAMP = 0.16;
  const real GAIN_FROM_HEIGHT = 0.24;
  const real LOSS_FROM_ROOTS = 0.07;
  const real GAIN_WHEN_DRY = 0.1;  // A desert has little soil to hide its rock.
  const real SLOPE_WHEN_DRY = 2.2;
  const real FRAY = 0.06;

  return site.slope - LOSS_WHEN_DAMP * (site.moisture - 0.5) + GAIN_FROM_HEIGHT * bare - LOSS_FROM_ROOTS * wood +
         site.bedding * (GAIN_WHEN_DRY + SLOPE_WHEN_DRY * site.slope) + FRAY * site.fray;
}

// Snow lies lower in gullies and on north faces, and slides off cliffs and crests.
real snow_score(CoverSite site) {
  const real MOST_FROM_HEIGHT = 0.22;  // So that even the highest cliffs stay bare.
  const real GAIN_IN_GULLIES = 0.42;
  const real LOSS_FACING_SOUTH = 0.06;
  const real STEEPEST_THAT_HOLDS = 0.2;
  const real LOSS_WHEN_STEEPER = 0.7;
  const real FRAY = 0.014;

  return min(site.altitude - site.snow_line, MOST_FROM_HEIGHT) + GAIN_IN_GULLIES * (site.moisture - 0.5) -
         LOSS_FACING_SOUTH * site.southward - LOSS_WHEN_STEEPER * max(site.slope - STEEPEST_THAT_HOLDS, 0.0) -
         FRAY * site.fray;
}

CoverLayers cover_layers(CoverSite site) {
  const real DRYING_WITH_HEIGHT = 0.45;
  const real SCREE_WHEN_HIGH = 0.06;  // High up, loose stones hide some of the rock.

  CoverLayers layers;
  layers.bare = linear_step(site.tree_line, site.snow_line + 0.03, site.altitude + 0.02 * site.fray);
  layers.lushness = linear_step(0.12, 0.75, site.moisture + 0.16 * site.fray - DRYING_WITH_HEIGHT * layers.bare);
  layers.wood = linear_step(0.62, 0.78, wood_score(site));
  real stone = stone_score(site, layers.wood, layers.bare);
  layers.soil = linear_step(0.17, 0.26, stone);
  layers.rock = linear_step(0.27, 0.31, stone - SCREE_WHEN_HIGH * layers.bare);
  layers.snow = linear_step(-0.008, 0.008, snow_score(site));
  return layers;
}
#endif
