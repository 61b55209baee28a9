// The error hierarchy of rtin_errors.h again, for splitting whole patches: see patches.h.
#pragma once

#include "terrain/mesh/rtin_errors.h"

namespace vantage {

/// A patch's short sides are cut into this many steps, so it has the square of that in triangles.
/// With 16, choosing took under half as long, but there were up to twice as many triangles.
inline constexpr int kPatchSteps = 8;

class PatchErrorHierarchy {
 public:
  /// It is empty until it has been through this job, which must come after that of `triangles`.
  JobSteps measuring(const HeightField& field, const RtinErrorHierarchy& triangles);

  /// kPatchSteps, or fewer on a map that has fewer cells.
  [[nodiscard]] int steps() const { return 2 * spacing_; }

  /// Of the two patches whose hypotenuse has this middle, in sample values: the furthest that any of their
  /// triangles is from the surface. It is saturated with a margin, so that a patch has finished its geomorph
  /// before it is split. A vertex then never has more than one to follow.
  [[nodiscard]] float operator[](Int2 middle) const {
    return errors_(middle.x >> shift_, middle.y >> shift_);
  }

 private:
  void saturate();

  int spacing_ = 1;  ///< Cells from one middle to the next.
  int shift_ = 0;    ///< Its logarithm.
  Grid<float> errors_;
};

}  // namespace vantage
