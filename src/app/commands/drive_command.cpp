#include "app/commands/commands.h"
#include "app/pose_row.h"
#include "app/setup.h"

namespace vantage {

void drive_command(const Options& options) {
  Stage stage = load_stage(driving_scene_from(options, open_files(options)), options);
  stage.start_at_speed();
  const Surface surface = stage.surface();

  fmt::print("{}", kPoseHeader);
  const double fps = options.fps.value_or(60);
  const auto steps = static_cast<std::int64_t>(std::floor(options.seconds.value_or(0) * fps + 1e-6));
  for (std::int64_t step = 0; step <= steps; ++step) {
    fmt::print("{}", pose_row(static_cast<double>(step) / fps, stage.camera.frame, surface));
    stage.drive_on(1 / fps);
  }
}

}  // namespace vantage
