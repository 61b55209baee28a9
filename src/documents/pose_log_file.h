// Pose logs as files. docs/formats.md has the format.
#pragma once

#include "base/files.h"
#include "camera/pose_log.h"

namespace vantage {

/// Throws FormatError.
PoseLog parse_pose_log(std::string_view bytes);
/// It may be a pipe. Throws FileError.
PoseLog open_pose_log(const std::filesystem::path& file);

/// Whether it is a regular file with a log's header near its start.
bool is_pose_log(const std::filesystem::path& file);
/// Of the files that the window is given, removes the one that is a log. Throws FileError if several are.
std::optional<std::filesystem::path> take_pose_log_from(FileList& files);
/// The files in a folder and its subfolders that are meant as logs, by name. Throws FileError if there is
/// none.
FileList pose_logs_in(const std::filesystem::path& folder);

}  // namespace vantage
