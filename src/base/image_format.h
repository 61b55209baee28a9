#pragma once

#include <string_view>

namespace vantage {

/// "PNG", "JPEG", "WebP" or "BMP" if a file's first bytes show that format. Otherwise null.
const char* image_format(std::string_view start);

}  // namespace vantage
