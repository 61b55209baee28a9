// A file to read, on disk or unpacked from an archive.
#pragma once

#include <filesystem>
#include <functional>
#include <istream>
#include <memory>
#include <optional>

#include "io/files.h"

namespace vantage {

struct SourceFile {
  std::filesystem::path name;
  std::unique_ptr<std::istream> stream;
  std::uint64_t size = 0;
  /// The start of another file in the same folder or archive, by its whole name. Empty if there is none.
  std::function<std::optional<std::string>(const std::filesystem::path&)> beside =
      [](const std::filesystem::path& /*name*/) { return std::nullopt; };

  /// Its first bytes, or all of a shorter one.
  [[nodiscard]] std::string start(std::size_t count) const;
};

/// How much of a file `beside` gives.
inline constexpr std::size_t kSideFileBytes = 1 << 16;

/// That much of a file that may lie beside a map, such as its .prj. Empty if there is none.
std::optional<std::string> read_side_file(const std::filesystem::path& path);

SourceFile source_on_disk(const std::filesystem::path& path);
SourceFile source_in_memory(std::filesystem::path name, std::string bytes);

/// The file may be sound, but only GDAL can read it.
class NeedsGdal : public FormatError {
 public:
  using FormatError::FormatError;
};

}  // namespace vantage
