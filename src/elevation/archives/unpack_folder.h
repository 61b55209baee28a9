#pragma once

#include <optional>

#include "base/files.h"
#include "base/platform.h"

namespace vantage {

/// A private folder among the system's temporary files. It is made when it is first needed, and removed with
/// all that it holds. Meanwhile Ctrl+C is held back, since it would leave gigabytes behind.
class UnpackFolder {
 public:
  UnpackFolder() = default;
  UnpackFolder(const UnpackFolder&) = delete;
  UnpackFolder& operator=(const UnpackFolder&) = delete;
  ~UnpackFolder();

  /// A new, empty folder in it. Throws FormatError.
  std::filesystem::path new_room();

 private:
  std::optional<HeldInterrupts> interrupts_;
  std::filesystem::path path_;
  int rooms_ = 0;
};

/// For a name from an archive, which could be anything: a relative path that stays inside its folder, and
/// that every system can create. Empty if nothing is left of it.
std::filesystem::path harmless_path(const std::string& name);

/// Long work on unpacked files calls this often. It throws, so that the folder is removed at once.
void stop_if_interrupted();

/// For when that folder cannot be written.
FormatError no_room_to_unpack();

}  // namespace vantage
