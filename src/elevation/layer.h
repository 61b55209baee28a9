// A grid that has been found in a file, and may not have been read yet.
#pragma once

#include "base/tab_memory.h"
#include "elevation/raster.h"
#include "scene/ranges.h"

namespace vantage {

inline constexpr int kLargestTile = kIsBrowser ? kLargestTileInTab : kLargestSide;

/// How to read, and whom to tell how far it has come.
struct Reading {
  const MapSource& source;
  int largest_side;
  Progress& progress;
  std::size_t most_files = 40'000;  ///< That a file may name, with those that they name.
  bool is_one_of_many = false;
};

struct Layer {
  std::string name;            ///< What --layer calls it: a path in a folder or an archive, or a variable.
  std::filesystem::path file;  ///< As the user knows it, which may be a path through an archive.
  bool is_named = false;       ///< The user named its file, and not a folder or an archive.
  Int2 size{0};
  Declarations declared;
  bool is_8_bit = false;
  bool is_coloured = false;
  bool chooses_itself = false;  ///< Its reader takes --layer for a column or a channel.
  /// The raster is smaller than `size` if it had to be thinned. Throws FormatError.
  std::function<Raster(const Reading&)> read;
};

}  // namespace vantage
