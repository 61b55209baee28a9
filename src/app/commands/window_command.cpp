#include "app/commands/commands.h"
#include "app/output_guard.h"
#include "app/output_names.h"
#include "app/setup.h"
#include "app/window/viewer.h"
#include "base/files.h"

namespace vantage {

void window_command(const Options& options) {
  const SceneFile opened = open_files(options);
  const Scene scene = scene_from(options, opened);
  refuse_to_overwrite_inputs(options, opened, scene);
  check_output_names(options);
  // A mistyped name should not flash a window up first.
  for (const std::filesystem::path& file : scene.terrain.source.files()) {
    if (std::error_code ignored; !std::filesystem::is_directory(file, ignored)) readable_size(file);
  }
  Workspace workspace(scene, tour_from(options, opened), options);
  Viewer(workspace, scene, options).run();
}

}  // namespace vantage
