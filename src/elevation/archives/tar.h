// The tar format: each file is a header of 512 bytes, and then its bytes, padded to a multiple of 512. The
// POSIX pax format and GNU tar add entries that say more about the file that follows.
#pragma once

#include <functional>
#include <istream>
#include <span>

#include "base/files.h"

namespace vantage {

/// By its first 512 bytes.
bool is_tar(std::string_view start);

struct TarMember {
  std::string name;
  std::uint64_t size = 0;
  std::uint64_t holes = 0;  ///< How many of its bytes are zeros that are not stored, if it is sparse.
  /// Fills the start of a buffer with its next bytes, and gives how many. 0 is the end.
  std::function<std::size_t(std::span<char>)> read;
};

/// Calls `take` for each regular file. Links and devices are passed over. Throws FormatError.
void for_each_in_tar(std::istream& stream, std::uint64_t length,
                     const std::function<void(const TarMember&)>& take);

}  // namespace vantage
