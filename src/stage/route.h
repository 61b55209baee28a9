#pragma once

#include <mutex>
#include <string>

#include "terrain/ground_line.h"

namespace vantage {

/// A route on its map.
class Route {
 public:
  /// Of its file, before anything was cleaned or cut.
  struct AsRecorded {
    std::string name;
    std::size_t points = 0;
    double length = 0;  ///< In level metres.
  };

  Route(AsRecorded recorded, RouteLegs legs) : recorded_(std::move(recorded)), legs_(std::move(legs)) {}

  [[nodiscard]] const AsRecorded& recorded() const { return recorded_; }

  /// It keeps the last one, so the same surface gives the same line.
  [[nodiscard]] std::shared_ptr<const GroundLine> on(const Surface& surface) const {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(laid_on_, surface) != surface)
      line_ = std::make_shared<const GroundLine>(legs_, surface);
    return line_;
  }

 private:
  AsRecorded recorded_;
  RouteLegs legs_;
  mutable std::mutex mutex_;
  mutable std::optional<Surface> laid_on_;
  mutable std::shared_ptr<const GroundLine> line_;
};

}  // namespace vantage
