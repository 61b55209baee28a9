#include "elevation/gis/source_file.h"

#include <algorithm>
#include <fstream>
#include <sstream>

namespace vantage {

std::string SourceFile::start(std::size_t count) const {
  std::string bytes(std::min<std::uint64_t>(count, size), '\0');
  if (!stream->seekg(0).read(bytes.data(), static_cast<std::streamsize>(bytes.size())).seekg(0))
    throw FormatError("cannot be read to its end; copy it again");
  return bytes;
}

SourceFile source_on_disk(const std::filesystem::path& path) {
  const std::uint64_t size = readable_size(path);
  return {path, std::make_unique<std::ifstream>(path, std::ios::binary), size};
}

SourceFile source_in_memory(std::filesystem::path name, std::string bytes) {
  SourceFile file{.name = std::move(name), .size = bytes.size()};
  file.stream = std::make_unique<std::istringstream>(std::move(bytes));
  return file;
}

}  // namespace vantage
