#include "elevation/fetch/tile_server.h"

#include <fmt/format.h>

#include "base/embedded.h"
#include "base/text.h"

namespace vantage {

bool TileServer::is_sound() const {
  return (url.starts_with("https://") || url.starts_with("http://")) && has_text(url, "{z}") &&
         has_text(url, "{x}") && has_text(url, "{y}");
}

std::string TileServer::host() const {
  const std::size_t start = url.find("//") + 2;
  const std::string authority = url.substr(start, url.find_first_of("/?", start) - start);
  return authority.substr(authority.rfind('@') + 1);
}

std::string TileServer::url_of(int zoom, Int2 tile) const {
  std::string address = url;
  for (const auto& [name, number] : {std::pair{"{z}", zoom}, {"{x}", tile.x}, {"{y}", tile.y}})
    address = with_all_replaced(std::move(address), name, std::to_string(number));
  return address;
}

std::string TileServer::credit() const {
  std::string sources = on_one_line(std::string(embedded_files().at("assets/terrain-tiles-credit.txt")));
  sources.erase(sources.find_last_not_of(' ') + 1);
  return url == kUsualTileUrl
             ? sources
             : fmt::format("tiles from {}. If they are the Terrain Tiles: {}", host(), sources);
}

std::string TileServer::short_credit() const {
  return url == kUsualTileUrl ? "Terrain Tiles: Mapzen, USGS, NOAA, Copernicus and others"
                              : "Tiles from " + host();
}

}  // namespace vantage
