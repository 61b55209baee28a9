#pragma once

#include <list>
#include <memory>

#include "elevation/raster.h"

namespace vantage {

/// Keeps the samples of the maps that are open, as their files gave them. Such a map can then be flipped,
/// smoothed or draped, or be a lesson's, although its file has since been moved or changed.
class RasterKeeper {
 public:
  /// A larger map is read again, so as not to be held twice.
  static constexpr std::int64_t kMostSamples = std::int64_t{4096} * 4096;

  /// Null unless an open map was read from the same files, in the same way.
  [[nodiscard]] std::shared_ptr<const Raster> find(const MapSource& source) const;
  /// For as long as `map` lives, or until the next call after that.
  void keep(const MapSource& source, std::shared_ptr<const Raster> raster, std::weak_ptr<const Map> map);

 private:
  struct Entry {
    MapSource source;
    std::shared_ptr<const Raster> raster;
    std::weak_ptr<const Map> map;
  };
  std::list<Entry> entries_;  ///< The newest first.
};

}  // namespace vantage
