#pragma once

#include "render/sky_pass.h"
#include "render/terrain_pass.h"

namespace vantage {

/// Hatches the place of the ground and the sea that near and far have removed. Call it after the sky. It
/// leaves the depth buffer as it is, since nothing is really there.
void draw_cuts(const DrawContext& context, TerrainPass& terrain, SkyPass& sky);

}  // namespace vantage
