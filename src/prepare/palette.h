// The ground's colours and their rules, for its shader, for the scatter instances on it and for the legend.
#pragma once

#include "stage/draw_list.h"
#include "terrain/light/light_map.h"
#include "terrain/scatter/cover.h"

namespace vantage {

/// The colours of cover.glsl. They are linear.
struct Palette {
  Vec3 lush, dry, wood, soil, rock, strata;
};
const Palette& palette_of(Biome biome);

CoverRules cover_rules(const Scenery& scenery, const LightMap& light);

/// Metres of water that hide the bed. Beaches reach a quarter of it above the water.
double water_clarity(const Surface& surface);

/// The five evenly spaced screen colours of an analytic shading, from its lowest value to its highest.
std::array<Vec3, 5> legend_colours(Shading shading);

}  // namespace vantage
