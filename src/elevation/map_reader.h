#pragma once

#include <memory>

#include "elevation/fetch/tile_fetch.h"
#include "elevation/raster_keeper.h"

namespace vantage {

/// Reads and indexes the map that a source names, of at most `largest_side` samples a side. Throws FileError.
std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress);

/// Whether the user has just named a map's files, or only changed how an open one is shown.
enum class Rereading { kAlways, kUnlessKept };
/// The same, for a window, in which maps stay open.
std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress,
                                    RasterKeeper& keeper, Rereading rereading);

/// Of a source that is_fetched(), which those two refuse. It needs no more of the network.
std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress,
                                    TileFetch& tiles);

/// What else may be read when this is: its side files, or the tiles of a folder or a VRT. Some may not exist.
FileList files_read_with(const std::filesystem::path& file);

}  // namespace vantage
