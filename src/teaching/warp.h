// The view volume on its way to the window, as a shape that can be looked at from outside.
#pragma once

#include "stage/view.h"

namespace vantage {

/// Carries eye space to where the observer is shown it, also in eye space and about the volume's
/// size. It is projective, and its w is positive everywhere inside the view volume.
Mat4 warp_matrix(const View& view, double warp);

/// What has just happened to this view, at one of kWarpStops.
std::string warp_caption(const View& view, std::size_t stop);

/// The view volume in NDC. Its low z is the near plane's, whichever way depth runs.
Box canonical_box(const Pipeline& pipeline);

}  // namespace vantage
