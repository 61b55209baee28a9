// Steps 8 and 9: does the camera lean as the ground does?
//
// Sound cameras measure the slope over different wheelbases, and smooth it for different times. So the logged
// angle is compared with the ground's for several of each, and the closest match is judged by its correlation
// and its gain.
#pragma once

#include "teaching/marking/height_check.h"
#include "teaching/marking/series.h"

namespace vantage {

enum class Lean { kPitch, kRoll };

/// In degrees: nose up, or right side down. Roll is how far the right-hand axis dips, which looking up or
/// down does not change.
Series logged_lean(const PoseLog& log, Lean lean);

/// Where a camera feels the slope: between two points, `reach` metres to each side of one that is `ahead` of
/// the eye.
struct Wheelbase {
  double reach = 1, ahead = 0;
};
/// The same angle, of a camera that lies on this ground and faces as the logged one does.
Series ground_lean(const PoseLog& log, Lean lean, const Surface& surface, const BelievedGround& ground,
                   Wheelbase wheelbase);

/// The camera may follow the true ground, or the one that it believes in.
Finding check_lean(const PoseLog& log, Lean lean, const Surface& surface, const BelievedGround& believed);

}  // namespace vantage
