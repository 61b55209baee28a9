// What people mistake for a map, so that a refusal can say what the file is and what to do.
#pragma once

#include "base/files.h"

namespace vantage {

/// The file may be sound, but holds no grid of heights. Among other files, it is passed over.
class NotAMap : public FormatError {
 public:
  using FormatError::FormatError;
};

/// Throws NotAMap if a file with this name and these first bytes is known to be something else.
void refuse_foreign_format(const std::filesystem::path& file, std::string_view start);

}  // namespace vantage
