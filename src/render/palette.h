// What a shot's biome makes of the ground, for its shader and for the scatter instances that stand on it.
#pragma once

#include "render/draw_context.h"
#include "terrain/scatter/cover.h"

namespace vantage {

/// The colours of cover.glsl. They are linear.
struct Palette {
  Vec3 lush, dry, wood, soil, rock, strata;
};
const Palette& palette_of(Biome biome);

CoverRules cover_rules(const DrawContext& context);

}  // namespace vantage
