#pragma once

#include "camera/tour.h"

namespace vantage {

/// Carries places from a map at one scale to the same map at another. Each stays over the same spot, and
/// keeps its height above the ground in proportion to the cells.
struct Rescale {
  Surface before;
  Surface after;

  [[nodiscard]] Vec2 stretch() const { return after.scale().cell / before.scale().cell; }
  /// Of lengths that have no one direction.
  [[nodiscard]] double growth() const { return after.cell_length() / before.cell_length(); }

  [[nodiscard]] Vec3 carried(const Vec3& point) const;
  /// The result always defines a frame, if the pose does.
  [[nodiscard]] LookAt carried(const LookAt& pose) const;
  [[nodiscard]] Tour carried(Tour tour) const;
};

}  // namespace vantage
