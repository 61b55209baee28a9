#pragma once

#include "stage/view.h"

namespace vantage {

/// How far along the gaze most of the ground in view lies, in metres. It changes smoothly as the camera
/// moves, so that a view that is framed by it does not shake. With no ground in view, it is a share of the
/// map's size.
double sight_reach(const View& view, const Surface& surface);

}  // namespace vantage
