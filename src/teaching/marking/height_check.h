// Steps 6 and 7: does the eye ride on the ground?
//
// Each known lookup is tried as an explanation of the logged heights. Any smoothing is allowed for, as a
// weighted sum of that lookup's heights at several lags. A bug is named only if it explains the log several
// times better than the best sound lookup does. So a camera that is merely unlike ours is not blamed: no bug
// explains it any better.
#pragma once

#include "camera/pose_log.h"
#include "teaching/marking/lookups.h"
#include "teaching/marking/verdict.h"

namespace vantage {

/// The ground as the logged program believes it to be.
struct BelievedGround {
  Lookup lookup;
  double scale = 1;  ///< Of its heights.
};

struct HeightFindings {
  Finding lookup, eye;
  std::optional<BelievedGround> ground;  ///< Empty if nothing explains the heights.
  std::optional<double> eye_height;
};

/// How much ground a log has seen. A step from one row to the next counts as a cell at most.
double cells_driven(const PoseLog& log, const Surface& surface);

/// The poses must be on the map.
HeightFindings check_heights(const PoseLog& log, const Surface& surface);

}  // namespace vantage
