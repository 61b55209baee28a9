#include "app/browser/class_marks.h"

#include <fmt/format.h>

#include "app/commands/check_reports.h"
#include "app/setup.h"
#include "documents/pose_log_file.h"
#include "elevation/map_reader.h"

namespace vantage {

std::optional<Message> mark_class(const FileList& given, const Stage& stage) {
  std::ptrdiff_t found = 0;
  for (const std::filesystem::path& path : given) {
    const bool is_folder = std::filesystem::is_directory(path);
    found += std::ranges::count_if(is_folder ? files_read_with(path) : FileList{path}, is_pose_log);
  }
  if (found < 2) return std::nullopt;
  const Stage judge =
      stage.scene.terrain.source.is_builtin() ? load_stage(builtin_scene(BuiltinMap::kStarter), {}) : stage;
  const std::vector<MarkedLog> logs = mark_logs(logs_among(given), judge.surface());
  write_file("marks.csv", marks_as_csv(logs));
  return Message{
      .text = fmt::format("Saved marks.csv: {} logs, judged on the map \"{}\". Open one alone to ride along.",
                          logs.size(), judge.map->name),
      .seconds_left = 10};
}

}  // namespace vantage
