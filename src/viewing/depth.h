// How finely a depth buffer can tell distances apart.
#pragma once

#include "base/interval.h"
#include "viewing/pipeline.h"

namespace vantage {

enum class DepthFormat { k16, k24, k32Float };

/// The window depth of a point `distance` metres in front of the eye.
double window_depth(const Pipeline& pipeline, double distance);
/// What the depth buffer is cleared to: the end of 0..1 that counts as furthest. glDepthRange does not change
/// it.
inline double empty_depth(const Pipeline& pipeline) {
  return pipeline.reversed_z != (pipeline.depth_range.from > pipeline.depth_range.to) ? 0 : 1;
}
/// The distances to the near and far planes, from the projection matrix alone.
Interval planes_of(const Pipeline& pipeline);
/// The gap between neighbouring values that the buffer can hold, at a window depth.
double depth_resolution(DepthFormat format, double depth);
/// How many metres one such gap stands for, `distance` metres in front of the eye.
double depth_step(const Pipeline& pipeline, DepthFormat format, double distance);

}  // namespace vantage
