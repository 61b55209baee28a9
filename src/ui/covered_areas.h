#pragma once

#include <vector>

#include "viewing/pipeline.h"

namespace vantage {

/// The pixels that the last frame's panels hid completely. It needs a frame of Dear ImGui to have begun.
std::vector<Viewport> areas_behind_panels(Int2 image_size);

}  // namespace vantage
