#include "app/commands/commands.h"
#include "app/pose_row.h"
#include "app/setup.h"
#include "camera/drive.h"

namespace vantage {

void drive_command(const Options& options) {
  Scene scene = scene_from(options);
  if (options.gives("eye"))
    throw UsageError("drive starts on the ground: give --position and --heading, not --eye");
  scene.camera.mode = CameraMode::kDrive;
  scene.camera.eye = scene.camera.target = std::nullopt;
  const Stage stage = load_stage(scene);
  const Surface surface = stage.surface();
  const CameraRules rules = stage.rules();

  // It is already at speed when the clock starts.
  const Intent full_ahead{.throttle = {0, 0, 1}};
  CameraState camera = stage.camera;
  camera.velocity = full_ahead.throttle * rules.speed;
  settle_on_ground(camera, surface, rules);

  fmt::print("{}", kPoseHeader);
  const double fps = options.fps.value_or(60);
  const auto steps = static_cast<std::int64_t>(std::floor(options.seconds.value_or(0) * fps + 1e-6));
  for (std::int64_t step = 0; step <= steps; ++step) {
    fmt::print("{}", pose_row(static_cast<double>(step) / fps, camera.frame, surface));
    camera = advance(camera, full_ahead, 1 / fps, surface, rules);
  }
}

}  // namespace vantage
