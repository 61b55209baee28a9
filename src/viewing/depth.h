// How finely a depth buffer can tell distances apart.
#pragma once

#include "viewing/pipeline.h"

namespace vantage {

enum class DepthFormat { k16, k24, k32Float };

/// The window depth of a point `distance` metres in front of the eye.
double window_depth(const Pipeline& pipeline, double distance);
/// The gap between neighbouring values that the buffer can hold, at a window depth.
double depth_resolution(DepthFormat format, double depth);
/// How many metres one such gap stands for, `distance` metres in front of the eye.
double depth_step(const Pipeline& pipeline, DepthFormat format, double distance);

}  // namespace vantage
