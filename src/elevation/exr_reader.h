// OpenEXR, through TinyEXR. Terrain tools and Blender write heights in it as floats.
#pragma once

#include "elevation/layer.h"

namespace vantage {

inline bool is_exr(std::string_view start) { return start.starts_with("\x76\x2F\x31\x01"); }

/// From the channel that --layer names, or else the likeliest.
Raster read_exr(std::string_view bytes, const Reading& reading);

}  // namespace vantage
