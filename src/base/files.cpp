#include "base/files.h"

#include <fmt/format.h>

#include <cerrno>
#include <chrono>
#include <fstream>
#include <iostream>
#include <mutex>
#include <random>
#include <set>

#include "base/page.h"
#include "base/paths.h"
#include "base/system.h"
#include "base/tab_memory.h"
#include "base/text.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

std::string last_system_error() { return std::generic_category().message(errno); }

FileError write_error(const fs::path& path, const std::string& cause) {
  return {path, fmt::format("cannot be written ({}); choose another place", cause)};
}

void write_stream(const fs::path& destination, const fs::path& shown_as, std::string_view bytes) {
  std::ofstream stream(destination, std::ios::binary);
  stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  stream.close();
  if (!stream) throw write_error(shown_as, last_system_error());
}

constexpr std::string_view kPendingStart = ".vantage-";
constexpr std::string_view kPendingEnd = ".part";

/// Each folder is searched once, however many frames go into it.
void remove_abandoned_files(const fs::path& folder) {
  static std::mutex guard;
  static std::set<fs::path> searched;
  if (const std::scoped_lock lock(guard); !searched.insert(folder).second) return;
  const auto long_ago = fs::file_time_type::clock::now() - std::chrono::hours(1);
  std::error_code error, ignored;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    if (entry->path().extension() != kPendingEnd) continue;
    const std::string stem = to_utf8(entry->path().stem());
    const bool is_ours =
        stem.size() == kPendingStart.size() + 8 && stem.starts_with(kPendingStart) &&
        stem.find_first_not_of("0123456789abcdef", kPendingStart.size()) == std::string::npos;
    if (is_ours && entry->last_write_time(ignored) < long_ago) fs::remove(entry->path(), ignored);
  }
}

}  // namespace

FileError::FileError(const fs::path& path, std::string_view problem)
    : std::runtime_error(fmt::format("{}: {}", to_utf8(path), problem)) {}

std::uintmax_t readable_size(const fs::path& path) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (status.type() == fs::file_type::not_found) {
    throw FileError(path, kIsBrowser ? "is needed too; choose or drop it together with the file that names it"
                                     : "no such file; check the name and the folder");
  }
  if (error) throw FileError(path, fmt::format("cannot be read ({})", error.message()));
  if (fs::is_directory(status)) throw FileError(path, "is a folder; name a file in it");
  if (!fs::is_regular_file(status))
    throw FileError(path, "is not a regular file; save the data to one first");
  const std::uintmax_t size = fs::file_size(path);
  if (size == 0) throw FileError(path, "is empty; copy or download it again");
  return size;
}

std::string read_start(const fs::path& path, std::uintmax_t count) {
  std::string bytes(std::min(readable_size(path), count), '\0');
  std::ifstream stream(path, std::ios::binary);
  if (!stream.read(bytes.data(), static_cast<std::streamsize>(bytes.size()))) {
    throw FileError(path, fmt::format("cannot be read ({})", last_system_error()));
  }
  return bytes;
}

std::string read_stream_start(const fs::path& path, std::size_t count) {
  if (!path.empty() && !is_pipe_or_device(path)) return read_start(path, count);
  std::ifstream named(path, std::ios::binary);
  if (!path.empty() && !named) throw FileError(path, fmt::format("cannot be read ({})", last_system_error()));
  std::istream& stream = path.empty() ? std::cin : named;
  std::string bytes(count, '\0');
  stream.read(bytes.data(), static_cast<std::streamsize>(count));
  bytes.resize(stream.gcount());
  return bytes;
}

std::string read_file(const fs::path& path, std::uintmax_t limit) {
  const std::uintmax_t size = readable_size(path);
  if (size > limit)
    throw FileError(path, fmt::format("is {} bytes, and the limit for its kind is {}", size, limit));
  if (kIsBrowser && static_cast<double>(size) > kLargestPieceInTab) throw FileError(path, kTooLargeForTab);
  return read_start(path, size);
}

std::string name_of_file_or_folder(const fs::path& path) {
  std::error_code ignored;
  const fs::path full = fs::absolute(path, ignored).lexically_normal();
  return to_utf8((full.has_filename() ? full : full.parent_path()).filename());
}

std::string name_of_files(const FileList& files) {
  const std::string first = name_of_file_or_folder(files.front());
  return files.size() == 1 ? first : fmt::format("{} and {} more", first, files.size() - 1);
}

bool is_pipe_or_device(const fs::path& path) {
  const std::string name = lower_case(to_utf8(path));
  // Windows has no folder for them, but names that are set aside.
  if ((name == "nul" || name == "con" || name.starts_with(R"(\\.\pipe\)")) &&
      this_system() == System::kWindows)
    return true;
  std::error_code ignored;
  return fs::is_other(path, ignored);
}

PendingFile::PendingFile(const fs::path& path) : path_(path) {
  std::error_code error;
  if (fs::is_directory(path, error)) throw FileError(path, "is a folder; name a file in it");
  if (fs::exists(path, error)) {
    // A rename would replace even a read-only file, and would replace a link and not what it points to.
    if (!std::ofstream(path, std::ios::app)) throw write_error(path, last_system_error());
    path_ = fs::canonical(path);
  }
  remove_abandoned_files(path_.has_parent_path() ? path_.parent_path() : ".");
  temporary_ =
      path_.parent_path() / fmt::format("{}{:08x}{}", kPendingStart, std::random_device()(), kPendingEnd);
  if (!std::ofstream(temporary_)) throw write_error(path, last_system_error());
}

PendingFile::~PendingFile() {
  std::error_code ignored;
  fs::remove(temporary_, ignored);
}

void PendingFile::copy_from(const fs::path& source) {
  std::ifstream from(source, std::ios::binary);
  std::ofstream to(temporary_, std::ios::binary);
  to << from.seekg(0).rdbuf();  // On macOS, /dev/fd shares its position with the program that wrote it.
  to.close();
  if (!to || from.peek() != EOF) throw write_error(path_, last_system_error());
}

void PendingFile::commit() {
  std::error_code error;
  if (const fs::file_status old = fs::status(path_, error); !error)
    fs::permissions(temporary_, old.permissions(), error);
  fs::rename(temporary_, path_, error);
  if (error) throw write_error(path_, error.message());
  if (kIsBrowser)
    ask_page("saved", to_utf8(fs::absolute(path_)));  // In the user's folder, that is a download.
}

void write_file(const fs::path& path, std::string_view bytes) {
  if (is_pipe_or_device(path)) {
    write_stream(path, path, bytes);
    return;
  }
  PendingFile file(path);
  write_stream(file.temporary(), path, bytes);
  file.commit();
}

fs::path write_numbered_file(const fs::path& stem, std::string_view extension, std::string_view bytes) {
  for (int number = 1;; ++number) {
    fs::path path = stem;
    path += fmt::format("-{:04}.{}", number, extension);
    std::error_code ignored;
    if (fs::exists(fs::symlink_status(path, ignored))) continue;
    write_file(path, bytes);
    return path;
  }
}

}  // namespace vantage
