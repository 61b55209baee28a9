#include "teaching/marking/replay.h"

#include "teaching/marking/camera_check.h"

namespace vantage {

void Replay::pass_time(Stage& stage, double seconds) {
  constexpr double kLongestWait = 1;  // Seconds. A log may have a gap where its camera stood still.
  if (const Surface surface = stage.surface(); std::exchange(judged_on_, surface) != surface) {
    verdict_ = check_camera(log_, surface);
    charts_ = charts_of(log_, surface);
  }
  const std::vector<LoggedPose>& poses = log_.poses;
  if (poses.size() < 2) is_playing = false;
  if (!is_playing) return;
  for (since_row_ += seconds; row_ + 1 < poses.size(); ++row_) {
    const double wait = std::min(poses[row_ + 1].seconds - poses[row_].seconds, kLongestWait);
    if (since_row_ < wait) return put_camera(stage);
    since_row_ -= wait;
  }
  seek(stage, 0);
}

void Replay::seek(Stage& stage, std::size_t row) {
  if (row >= log_.poses.size()) return;
  row_ = row;
  since_row_ = 0;
  put_camera(stage);
}

void Replay::put_camera(Stage& stage) const {
  const LoggedPose &from = log_.poses[row_], &to = log_.poses[std::min(row_ + 1, log_.poses.size() - 1)];
  const double share = since_row_ > 0 ? since_row_ / (to.seconds - from.seconds) : 0;
  const Vec3 eye = glm::mix(from.eye, to.eye, share);
  const LookAt pose{eye, eye + glm::mix(from.forward, to.forward, share), glm::mix(from.up, to.up, share)};
  const Surface surface = stage.surface();
  const double speed =
      is_playing ? glm::distance(from.eye, to.eye) / std::max(to.seconds - from.seconds, 1e-3) : 0;
  if (defines_frame(pose) && surface.bounds().distance_to(eye) < 100 * surface.extent())
    stage.take_pose(
        {camera_frame(pose), 10 * surface.cell_length(), std::nullopt, std::min(speed, surface.extent())});
}

bool belongs_on_starter_map(const PoseLog& log, const Stage& stage) {
  if (log.is_from_starter) return true;
  return stage.scene.terrain.source.is_builtin() && !check_camera(log, stage.surface()).eye_height;
}

}  // namespace vantage
