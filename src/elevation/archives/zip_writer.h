#pragma once

#include <map>
#include <variant>

#include "base/files.h"

namespace vantage {

/// By each member's name, with / between folders: its bytes, or the file that holds them.
using ZipContents = std::map<std::string, std::variant<std::string, std::filesystem::path>>;

/// The same contents give the same bytes. It replaces the file in one step, or not at all. Throws FileError.
void write_zip(const std::filesystem::path& file, const ZipContents& contents);

}  // namespace vantage
