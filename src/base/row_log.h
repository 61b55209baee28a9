#pragma once

#include <fstream>
#include <utility>

#include "base/files.h"

namespace vantage {

/// A CSV file that is flushed row by row, so that another program can follow it. Throws FileError.
class RowLog {
 public:
  /// With an empty path it writes nothing.
  RowLog(std::filesystem::path path, std::string_view header) : path_(std::move(path)) {
    if (is_wanted()) stream_.open(path_);
    add(header);
  }

  [[nodiscard]] bool is_wanted() const { return !path_.empty(); }
  /// After a failure it is no longer wanted.
  void add(std::string_view row) {
    if (is_wanted() && !(stream_ << row << std::flush))
      throw FileError(std::exchange(path_, {}),
                      "cannot be written, so the log ends here; choose another place, or free some space");
  }

 private:
  std::filesystem::path path_;
  std::ofstream stream_;
};

}  // namespace vantage
