#pragma once

#include "prepare/prepared_frame.h"
#include "render/sky_pass.h"
#include "render/terrain_pass.h"

namespace vantage {

/// Hatches the ground and the sea that the near or the far plane has removed. It goes after the sky.
void draw_cut(const DrawContext& context, const PreparedCut& cut, TerrainPass& terrain, SkyPass& sky);

}  // namespace vantage
