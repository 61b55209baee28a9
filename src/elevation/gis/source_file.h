// A file to read, on disk or in memory.
#pragma once

#include <filesystem>
#include <istream>
#include <memory>

#include "base/files.h"

namespace vantage {

struct SourceFile {
  std::filesystem::path name;
  std::unique_ptr<std::istream> stream;
  std::uint64_t size = 0;

  /// Its first bytes, or all of a shorter one.
  [[nodiscard]] std::string start(std::size_t count) const;
};

SourceFile source_on_disk(const std::filesystem::path& path);
SourceFile source_in_memory(std::filesystem::path name, std::string bytes);

/// The file may be sound, but only GDAL can read it.
class NeedsGdal : public FormatError {
 public:
  using FormatError::FormatError;
};

}  // namespace vantage
