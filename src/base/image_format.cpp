#include "base/image_format.h"

#include <algorithm>
#include <array>

#include "base/bytes.h"

namespace vantage {

const char* image_format(std::string_view start) {
  if (start.starts_with("\x89PNG")) return "PNG";
  if (start.starts_with("\xFF\xD8\xFF")) return "JPEG";
  if (start.starts_with("RIFF") && start.size() >= 12 && start.substr(8, 4) == "WEBP") return "WebP";
  constexpr std::array<std::uint32_t, 6> kBmpHeaderSizes{12, 40, 52, 56, 108, 124};
  const bool is_bmp = start.starts_with("BM") && start.size() >= 18 &&
                      std::ranges::count(kBmpHeaderSizes, little_endian(start.substr(14, 4))) > 0;
  return is_bmp ? "BMP" : nullptr;
}

}  // namespace vantage
