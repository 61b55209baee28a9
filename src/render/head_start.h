// The textures that are the same for every map. Starting up leaves a core idle while the window opens and the
// file is decoded, so they are made then.
#pragma once

#include "base/job_queue.h"
#include "terrain/light/detail_noise.h"
#include "terrain/models/impostors.h"

namespace vantage {

/// Optional. What is needed before this job has made it is made on the spot.
[[nodiscard]] Job bake_ahead(bool shows_scatter);

struct NoiseCubes {
  NoiseCube smooth, broken;
};
NoiseCubes take_noise();
ImpostorAtlas take_impostors();

}  // namespace vantage
