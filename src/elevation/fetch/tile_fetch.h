#pragma once

#include <chrono>
#include <deque>
#include <list>

#include "base/download.h"
#include "elevation/fetch/tile_cache.h"
#include "elevation/fetch/tile_window.h"
#include "elevation/raster.h"

namespace vantage {

/// Gathers a window's tiles into one raster: from the cache, and then from the server, a few at a time. A
/// reply is used and kept only if it is a whole picture of believable heights. Destroying this cancels it.
class TileFetch {
 public:
  /// It reads the cache, and does not touch the network.
  TileFetch(const TileWindow& window, TileServer server);

  [[nodiscard]] bool needs_network() const { return !waiting_.empty() || !in_hand_.empty(); }
  /// Such as "36 tiles round 46.5581° N, 7.8347° E from example.org".
  [[nodiscard]] std::string what_it_needs() const;
  [[nodiscard]] double fraction() const;

  /// Uses the network, and never waits. Call it often, while it needs_network().
  void poll();

  /// Then. A tile that it lacks is a void, with a notice. Throws if it has none at all.
  Raster take_raster();

 private:
  using Clock = std::chrono::steady_clock;
  struct Attempt {
    Int2 tile;
    int tries = 0;
    Clock::time_point not_before;
    std::unique_ptr<Download> download;  ///< Null during a pause.
  };

  /// False if the bytes are not a tile.
  bool paste(Int2 tile, std::string_view bytes);
  /// True if the tile needs no more tries.
  bool settle(Attempt& attempt, const Download::Reply& reply);

  TileWindow window_;
  TileServer server_;
  TileCache cache_;
  Grid<float> heights_;
  std::deque<Int2> waiting_;
  std::list<Attempt> in_hand_;
  std::size_t pasted_ = 0;
  int failures_in_a_row_ = 0;
  bool is_cached_ = true;
  std::string problem_;  ///< The last.
};

}  // namespace vantage
