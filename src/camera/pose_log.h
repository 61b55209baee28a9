// A camera's path, as any program can write it down. Nothing in it is trusted: it may come from a camera with
// bugs.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/vectors.h"

namespace vantage {

/// What the starter's log adds to a pose, so that a bug can be traced to its own step.
struct StarterColumns {
  Vec2 position;         ///< The x and z that the route gave the camera.
  double heading = 0;    ///< That it gave, in degrees.
  double height_at = 0;  ///< What the student's function of that name says there.
};

struct LoggedPose {
  double seconds = 0;  ///< They never fall. A log that has none gets 60 rows to a second.
  Vec3 eye, forward, up;
  StarterColumns starter;
};

struct PoseLog {
  std::vector<LoggedPose> poses;  ///< All of their numbers are finite.
  std::size_t rows_not_finite = 0;
  bool is_from_starter = false;
  std::vector<std::string> notices;  ///< About lines that were passed over.
};

}  // namespace vantage
