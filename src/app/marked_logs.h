#pragma once

#include <functional>

#include "base/paths.h"
#include "camera/pose_log.h"
#include "teaching/marking/verdict.h"
#include "terrain/surface.h"

namespace vantage {

struct MarkedLog {
  std::string file;
  Verdict verdict;
  std::string error;  ///< Why it could not be read, if so. It then has no marks.
};

/// With the logs in each folder in place of that folder.
FileList logs_among(const FileList& given);

/// `on_read` is shown each log that can be read, on any thread.
std::vector<MarkedLog> mark_logs(const FileList& files, const Surface& surface,
                                 const std::function<void(const PoseLog&)>& on_read = {});

}  // namespace vantage
