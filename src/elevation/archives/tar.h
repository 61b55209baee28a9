// The tar format: each file is a header of 512 bytes, and then its bytes, padded to a multiple of 512.
#pragma once

#include <functional>
#include <istream>

#include "base/files.h"

namespace vantage {

/// By its first 512 bytes.
bool is_tar(std::string_view start);

/// Calls `take` for each regular file, with the stream at its first byte. Links and devices are passed over.
/// Throws FormatError.
void for_each_in_tar(std::istream& stream, std::uint64_t length,
                     const std::function<void(const std::string& name, std::uint64_t size)>& take);

}  // namespace vantage
