#pragma once

#include <string>

#include "base/vectors.h"

namespace vantage {

/// The open Terrain Tiles set, as github.com/tilezen/joerd describes it.
inline constexpr const char* kUsualTileUrl =
    "https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png";

/// Where Terrarium tiles come from. Only the user chooses it: no scene, lesson or link can.
struct TileServer {
  std::string url = kUsualTileUrl;

  [[nodiscard]] bool is_sound() const;
  /// Without any name and password.
  [[nodiscard]] std::string host() const;
  [[nodiscard]] std::string url_of(int zoom, Int2 tile) const;
  /// What the Terrain Tiles' providers ask to be said, in full.
  [[nodiscard]] std::string credit() const;
  /// The same, in a few words.
  [[nodiscard]] std::string short_credit() const;
};

}  // namespace vantage
