#include "stage/rescale.h"

namespace vantage {

Vec3 Rescale::carried(const Vec3& point) const {
  if (before == after) return point;
  const Vec2 position = stretch() * on_map(point);
  return at_height(position,
                   after.floor_at(position) + growth() * (point.y - before.floor_at(on_map(point))));
}

LookAt Rescale::carried(const LookAt& pose) const {
  const LookAt result{carried(pose.eye), carried(pose.target), pose.up};
  return defines_frame(result) ? result : LookAt{result.eye, result.eye + (pose.target - pose.eye), pose.up};
}

Tour Rescale::carried(Tour tour) const {
  for (Keyframe& keyframe : tour.keyframes) keyframe.pose = carried(keyframe.pose);
  return tour;
}

}  // namespace vantage
