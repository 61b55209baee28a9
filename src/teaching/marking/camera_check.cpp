#include "teaching/marking/camera_check.h"

#include <fmt/format.h>

#include "teaching/marking/lean_check.h"
#include "viewing/frames.h"

namespace vantage {
namespace {

constexpr std::size_t kFewestRows = 20;

/// The value that only one row in twenty exceeds.
template <class Function>
double near_worst(const PoseLog& log, const Function& value_of) {
  return quantile(series_of(log.poses, value_of), 0.95);
}

/// The starter knows where it put the camera, and logs what the view matrix made of that.
std::optional<Finding> check_placement(const PoseLog& log) {
  const double metres = near_worst(
      log, [](const LoggedPose& pose) { return glm::distance(on_map(pose.eye), pose.starter.position); });
  const double degrees = near_worst(log, [](const LoggedPose& pose) {
    return std::abs(signed_angle(heading_of(on_map(pose.forward)) - pose.starter.heading));
  });
  if (metres > 0.05) {
    return found_wrong(
        "view-matrix",
        fmt::format("The view matrix puts the eye up to {:.3g} m from where the camera is. Its rows are u, v "
                    "and w, and its last column is -dot(u, eye), -dot(v, eye), -dot(w, eye).",
                    metres));
  }
  if (degrees < 20) return std::nullopt;  // Rolling before pitching turns the gaze aside a little.
  return found_wrong(
      "view-matrix",
      fmt::format(
          "The eye is in the right place, but looks up to {:.0f} degrees away from the camera's heading. "
          "That is step 3's to mend: turn by -heading about y first, and pass the columns as u, v and w.",
          degrees));
}

Finding check_axes(const PoseLog& log) {
  constexpr double kRounding = 0.015;
  const double forward =
      near_worst(log, [](const LoggedPose& pose) { return std::abs(glm::length(pose.forward) - 1); });
  const double up =
      near_worst(log, [](const LoggedPose& pose) { return std::abs(glm::length(pose.up) - 1); });
  const double dot =
      near_worst(log, [](const LoggedPose& pose) { return std::abs(glm::dot(pose.forward, pose.up)); });
  if (std::max(forward, up) > kRounding) {
    return found_wrong("not-orthonormal",
                       fmt::format("The {} vector's length is off 1 by up to {:.3g}, which stretches the "
                                   "picture. Normalise each axis.",
                                   forward > up ? "forward" : "up", std::max(forward, up)));
  }
  if (dot > kRounding) {
    return found_wrong("not-orthonormal",
                       fmt::format("Forward and up are off a right angle by up to {:.1f} degrees, which "
                                   "shears the picture. Take right = "
                                   "normalize(cross(forward, up)), and then up = cross(right, forward).",
                                   glm::degrees(std::asin(std::min(dot, 1.0)))));
  }
  return found_right("Forward and up are unit vectors at a right angle.");
}

/// Why nothing can be said of a log, if that is so.
std::optional<std::string> too_little(const PoseLog& log, const Surface& surface) {
  constexpr double kFewestCells = 4;
  if (log.poses.size() < kFewestRows)
    return fmt::format("The log is too short to tell: it needs {} rows, and has {}.", kFewestRows,
                       log.poses.size());
  const double metres = near_worst(
      log, [&](const LoggedPose& pose) { return glm::length(on_map(pose.eye - log.poses[0].eye)); });
  if (metres >= kFewestCells * surface.cell_length()) return std::nullopt;
  return fmt::format("The drive is too short to tell: it must go {:.3g} m, and goes {:.3g}.",
                     kFewestCells * surface.cell_length(), metres);
}

/// A camera that stands still for most of its log must not be judged by that one place.
void drop_pauses(std::vector<LoggedPose>& poses, double cell) {
  std::vector<LoggedPose> moving{poses.front()};
  for (std::size_t row = 1; row + 1 < poses.size(); ++row) {
    if (glm::length(on_map(poses[row + 1].eye - moving.back().eye)) > 0.01 * cell)
      moving.push_back(poses[row]);
  }
  if (moving.size() >= kFewestRows) poses = std::move(moving);
}

}  // namespace

Verdict check_camera(PoseLog log, const Surface& surface) {
  Verdict verdict{.notices = log.notices};
  auto& [view, lookup, eye, pitch, roll] = verdict.steps;
  const auto only = [&](const Finding& first) {
    verdict.steps.fill(
        first.is_wrong() ? not_known("Steps 6 to 9 can be judged once the view matrix is right.") : first);
    verdict.steps.front() = first;
    return verdict;
  };

  if (log.rows_not_finite > log.poses.size() / 20) {
    return only(found_wrong("not-orthonormal",
                            fmt::format("{} of {} rows hold something that is not a number. Look for a "
                                        "division by 0, asin of more than 1, "
                                        "or a matrix with a row of zeros.",
                                        log.rows_not_finite, log.rows_not_finite + log.poses.size())));
  }
  if (log.rows_not_finite > 0)
    verdict.notices.push_back(
        fmt::format("Rows that hold something that is not a number were left out: {}.", log.rows_not_finite));
  if (log.poses.empty()) return only(not_known("The log is too short to tell: it has no rows."));
  view = check_axes(log);
  if (const auto misplaced = log.is_from_starter ? check_placement(log) : std::nullopt)
    return only(view.is_wrong() ? view : *misplaced);

  const std::size_t off_map = std::erase_if(log.poses, [&](const LoggedPose& pose) {
    return glm::distance(surface.clamp(on_map(pose.eye)), on_map(pose.eye)) > 0.01 * surface.cell_length();
  });
  const std::string edge = fmt::format("where x is within {:g} of 0 and z within {:g}", surface.half_size().x,
                                       surface.half_size().y);
  if (off_map > log.poses.size())
    return only(
        not_known(fmt::format("Most of the log is off the map, {}. Check the map and its scale.", edge)));
  if (off_map > 0)
    verdict.notices.push_back(
        fmt::format("Rows that are off the map, {}, were left out: {}.", edge, off_map));
  if (const std::optional<std::string> reason = too_little(log, surface))
    return only(view.is_wrong() ? view : not_known(*reason));

  drop_pauses(log.poses, surface.cell_length());
  const HeightFindings heights = check_heights(log, surface);
  lookup = heights.lookup;
  eye = heights.eye;
  verdict.eye_height = heights.eye_height;
  pitch = check_lean(log, Lean::kPitch, surface, heights.ground.value_or(BelievedGround{}));
  roll = check_lean(log, Lean::kRoll, surface, heights.ground.value_or(BelievedGround{}));
  // A lean that is missing may only follow from crooked axes, or from heights that make no sense.
  for (Finding* lean : {&pitch, &roll}) {
    if (lean->id.starts_with("no-") &&
        (view.is_wrong() || (!heights.ground && (lookup.is_wrong() || eye.is_wrong()))))
      *lean = not_known(fmt::format("This can be judged once step {} is right.", view.is_wrong()     ? 2
                                                                                 : lookup.is_wrong() ? 6
                                                                                                     : 7));
  }
  return verdict;
}

}  // namespace vantage
