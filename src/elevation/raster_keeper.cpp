#include "elevation/raster_keeper.h"

namespace vantage {
namespace {

/// Without the settings that only build_map() heeds.
MapSource as_read(MapSource source) {
  source.flip = Flip::kNone;
  source.smooth = source.despike = false;
  source.texture.clear();
  source.route.clear();
  return source;
}

}  // namespace

std::shared_ptr<const Raster> RasterKeeper::find(const MapSource& source) const {
  for (const Entry& entry : entries_) {
    MapSource wanted = as_read(source);
    // Only the joining of tiles asks about these.
    if (!entry.raster->is_joined) {
      wanted.height_unit = entry.source.height_unit;
      wanted.vertical = entry.source.vertical;
    }
    if (wanted == entry.source && !entry.map.expired()) return entry.raster;
  }
  return nullptr;
}

void RasterKeeper::keep(const MapSource& source, std::shared_ptr<const Raster> raster,
                        std::weak_ptr<const Map> map) {
  std::erase_if(entries_, [](const Entry& entry) { return entry.map.expired(); });
  entries_.push_front({as_read(source), std::move(raster), std::move(map)});
}

}  // namespace vantage
