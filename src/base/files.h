// Whole files in and out. Failures throw FileError.
#pragma once

#include <cstdint>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

#include "base/paths.h"

namespace vantage {

/// what() is one line: the file, the cause and, where there is one, the way out.
class FileError : public std::runtime_error {
 public:
  FileError(const std::filesystem::path& path, std::string_view problem);
};

/// What a decoder throws. It sees only bytes, so its caller adds the file's name.
class FormatError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The size in bytes of a regular file that is not empty.
std::uintmax_t readable_size(const std::filesystem::path& path);
/// The file's first `count` bytes, or all of a shorter one.
std::string read_start(const std::filesystem::path& path, std::uintmax_t count);
/// The same for a file that may be a pipe. An empty path stands for standard input.
std::string read_stream_start(const std::filesystem::path& path, std::size_t count);
/// A file larger than `limit` bytes is refused unread.
std::string read_file(const std::filesystem::path& path, std::uintmax_t limit);

/// The last part of a path, also of one such as "tiles/" or ".".
std::string name_of_file_or_folder(const std::filesystem::path& path);
/// Such as "a.tif and 3 more". Requires a file.
std::string name_of_files(const FileList& files);

/// Such a thing is written to, and never replaced.
bool is_pipe_or_device(const std::filesystem::path& path);

/// A temporary file beside `path` that takes its name only on commit(), and is otherwise removed. So a
/// failed or interrupted write leaves whatever was at `path` as it was. It also removes those in the same
/// folder that a killed process left more than an hour ago.
class PendingFile {
 public:
  explicit PendingFile(const std::filesystem::path& path);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile();

  [[nodiscard]] const std::filesystem::path& temporary() const { return temporary_; }
  void copy_from(const std::filesystem::path& source);
  void commit();

 private:
  std::filesystem::path path_;
  std::filesystem::path temporary_;
};

/// Replaces the file in one step, or not at all.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Creates the first of STEM-0001.EXT, STEM-0002.EXT ... that does not exist yet, and returns its name.
std::filesystem::path write_numbered_file(const std::filesystem::path& stem, std::string_view extension,
                                          std::string_view bytes);

}  // namespace vantage
