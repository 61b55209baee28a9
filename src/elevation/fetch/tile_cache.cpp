#include "elevation/fetch/tile_cache.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <vector>

#include "base/download.h"
#include "base/files.h"
#include "base/hash.h"
#include "base/system.h"

namespace vantage {

namespace fs = std::filesystem;

TileCache::TileCache(const TileServer& server)
    : folder_(cache_folder() / "tiles" /
              fmt::format("{:016x}", hash_of_bytes(server.url.begin(), server.url.end()))) {}

fs::path TileCache::file_of(int zoom, Int2 tile) const {
  return folder_ / fmt::format("{}-{}-{}.png", zoom, tile.x, tile.y);
}

std::optional<std::string> TileCache::find(int zoom, Int2 tile) const {
  std::error_code ignored;
  fs::last_write_time(file_of(zoom, tile), fs::file_time_type::clock::now(), ignored);
  try {
    return read_file(file_of(zoom, tile), Download::kMostBytes);
  } catch (const FileError&) {
    return std::nullopt;
  }
}

bool TileCache::keep(int zoom, Int2 tile, std::string_view bytes) const {
  std::error_code ignored;
  fs::create_directories(folder_, ignored);
  try {
    write_file(file_of(zoom, tile), bytes);
    return true;
  } catch (const FileError&) {
    return false;
  }
}

void TileCache::trim() const {
  std::vector<std::tuple<fs::file_time_type, std::uintmax_t, fs::path>> files;
  std::error_code error, gone;
  for (fs::recursive_directory_iterator each(folder_.parent_path(), error), end; !error && each != end;
       each.increment(error)) {
    if (each->path().extension() != ".png") continue;
    const std::uintmax_t size = each->file_size(gone);
    if (!gone) files.emplace_back(each->last_write_time(gone), size, each->path());
  }
  std::ranges::sort(files, std::greater());
  std::uintmax_t kept = 0;
  for (const auto& [used, size, file] : files) {
    if ((kept += size) > kMostBytes) fs::remove(file, gone);
  }
}

}  // namespace vantage
