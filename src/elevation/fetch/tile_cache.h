#pragma once

#include <filesystem>
#include <optional>

#include "elevation/fetch/tile_server.h"

namespace vantage {

/// One server's tiles, in the user's cache folder. A cache that cannot be read or written is only empty.
class TileCache {
 public:
  /// For all servers together.
  static constexpr std::uintmax_t kMostBytes = 256'000'000;

  explicit TileCache(const TileServer& server);

  /// It then counts as just used.
  [[nodiscard]] std::optional<std::string> find(int zoom, Int2 tile) const;
  /// False if it cannot.
  [[nodiscard]] bool keep(int zoom, Int2 tile, std::string_view bytes) const;
  /// Removes the tiles that were used longest ago, until the rest fit.
  void trim() const;

 private:
  [[nodiscard]] std::filesystem::path file_of(int zoom, Int2 tile) const;

  std::filesystem::path folder_;
};

}  // namespace vantage
