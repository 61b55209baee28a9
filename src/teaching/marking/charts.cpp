#include "teaching/marking/charts.h"

#include "teaching/marking/lean_check.h"

namespace vantage {

LogCharts charts_of(const PoseLog& log, const Surface& surface) {
  Series metres(log.poses.size());
  for (std::size_t row = 1; row < metres.size(); ++row)
    metres[row] = metres[row - 1] + glm::length(on_map(log.poses[row].eye - log.poses[row - 1].eye));
  const auto chart_of = [&](const char* title, Lean lean) {
    return LogChart{title, logged_lean(log, lean),
                    ground_lean(log, lean, surface, {}, {2.5 * surface.cell_length()})};
  };
  return {metres,
          {LogChart{"Height, m", series_of(log.poses, [](const LoggedPose& pose) { return pose.eye.y; }),
                    series_of(log.poses,
                              [&](const LoggedPose& pose) { return surface.floor_at(on_map(pose.eye)); })},
           chart_of("Pitch, degrees", Lean::kPitch), chart_of("Roll, degrees", Lean::kRoll)}};
}

}  // namespace vantage
