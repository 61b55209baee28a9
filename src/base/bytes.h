// Whole numbers of up to four bytes, as files store them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace vantage {

inline std::uint32_t little_endian(std::string_view bytes) {
  std::uint32_t number = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte)
    number = number << 8U | static_cast<std::uint8_t>(*byte);
  return number;
}

inline std::uint32_t big_endian(std::string_view bytes) {
  return little_endian(std::string(bytes.rbegin(), bytes.rend()));
}

}  // namespace vantage
