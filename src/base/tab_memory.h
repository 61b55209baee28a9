// A browser's tab has 2 GB of memory at most, and a phone's far less. So what a file would take is checked
// before it is taken.
#pragma once

#include <cstdint>

#include "base/files.h"
#include "base/page.h"

namespace vantage {

/// Samples along a side of a map, and along a side of a tile that is reduced as it is joined.
inline constexpr int kLargestSideInTab = 4097;
inline constexpr int kLargestTileInTab = 8192;
/// Bytes in one piece, such as a file or its pixels. Reading holds about three such pieces at once.
inline constexpr double kLargestPieceInTab = 300e6;
/// Bytes that archives may unpack to. These lie outside the program's own memory.
inline constexpr std::uint64_t kMostUnpackedInTab = 1'000'000'000;

inline constexpr const char* kTooLargeForTab =
    "is too large for a browser; crop it, scale it down, or use the desktop program";

/// Throws FormatError, and only in a browser.
inline void check_fits_in_tab(double bytes) {
  if (kIsBrowser && bytes > kLargestPieceInTab) throw FormatError(kTooLargeForTab);
}

}  // namespace vantage
