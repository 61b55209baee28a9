// Compiled once for each parser, with VANTAGE_PARSER naming one of parsers.h.
#include <cstdint>

#include "parsers.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size > 0) vantage::VANTAGE_PARSER({reinterpret_cast<const char*>(data), size});
  return 0;
}
