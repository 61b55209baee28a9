#include "app/commands/check_reports.h"
#include "app/commands/commands.h"
#include "app/commands/json_output.h"
#include "app/commands/offscreen_charts.h"
#include "app/marked_logs.h"
#include "app/output_guard.h"
#include "app/output_names.h"
#include "app/setup.h"
#include "documents/image_writer.h"

namespace vantage {
void check_command(const Options& options) {
  const MarksFormat format = options.marks_format.value_or(MarksFormat::kText);
  if (options.json && options.marks_format)
    throw UsageError("--json and --format are two formats; leave one out");
  const FileList files = logs_among(options.logs);
  if (!options.output.empty() && files.size() > 1) throw UsageError("-o draws one log; name only that one");
  const SceneFile opened = options.files.empty() && !options.gives("builtin")
                               ? SceneFile{builtin_scene(BuiltinMap::kStarter)}
                               : open_files(options);
  const Scene scene = scene_from(options, opened);
  refuse_to_overwrite_inputs(options, opened, scene);
  check_output_names(options);
  const std::shared_ptr<const Map> map = load_map(scene.terrain.source, options);
  std::ranges::for_each(notices_of(*map, scene.terrain), print_notice);

  const Surface surface = surface_of(*map, scene.terrain);
  std::optional<LogCharts> charts;
  const std::vector<MarkedLog> logs = mark_logs(files, surface, [&](const PoseLog& log) {
    if (!options.output.empty()) charts = charts_of(log, surface);  // There is then only one log.
  });
  if (charts) write_file(options.output, encode_png(picture_of(*charts)));
  const bool is_any_read = std::ranges::any_of(logs, &std::string::empty, &MarkedLog::error);
  // An autograder must have results to show, whatever was handed in.
  if (format == MarksFormat::kGradescope) print_json(marks_for_gradescope(logs));
  if (!is_any_read && logs.size() == 1) throw std::runtime_error(logs.front().error);
  for (const MarkedLog& log : logs) {
    if (!log.error.empty()) print_notice(log.error);
  }
  if (!is_any_read) throw std::runtime_error("no log could be read");
  if (options.json) {
    print_json(marks_as_json(logs));
  } else if (format != MarksFormat::kGradescope) {
    fmt::print("{}", format == MarksFormat::kCsv ? marks_as_csv(logs) : marks_as_text(logs));
  }
}

}  // namespace vantage
