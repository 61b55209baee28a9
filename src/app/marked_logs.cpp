#include "app/marked_logs.h"

#include "base/parallel.h"
#include "documents/pose_log_file.h"
#include "teaching/marking/camera_check.h"

namespace vantage {

FileList logs_among(const FileList& given) {
  FileList logs;
  for (const std::filesystem::path& path : given) {
    std::error_code ignored;
    std::ranges::copy(std::filesystem::is_directory(path, ignored) ? pose_logs_in(path) : FileList{path},
                      std::back_inserter(logs));
  }
  return logs;
}

std::vector<MarkedLog> mark_logs(const FileList& files, const Surface& surface,
                                 const std::function<void(const PoseLog&)>& on_read) {
  std::vector<MarkedLog> logs(files.size());
  parallel_for(static_cast<int>(files.size()), [&](int begin, int end) {
    for (int each = begin; each < end; ++each) {
      MarkedLog& marked = logs[each];
      marked.file = to_utf8(files[each]);
      try {
        const PoseLog log = open_pose_log(files[each]);
        marked.verdict = check_camera(log, surface);
        if (on_read) on_read(log);
      } catch (const FileError& error) {
        marked.error = error.what();
        marked.verdict.steps.fill(not_known(marked.error));
      }
    }
  });
  return logs;
}

}  // namespace vantage
