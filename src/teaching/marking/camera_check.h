// Judges a camera by its log. This is the place to start reading; docs/teaching.md says what is judged.
#pragma once

#include "camera/pose_log.h"
#include "teaching/marking/verdict.h"
#include "terrain/surface.h"

namespace vantage {

/// It finds at most one mistake in each step, and leaves out what merely follows from an earlier one.
Verdict check_camera(PoseLog log, const Surface& surface);

}  // namespace vantage
