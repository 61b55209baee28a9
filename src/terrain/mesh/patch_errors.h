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
  [[nodiscard]] int steps() const { return std::min(kPatchSteps, side_); }
  /// As RtinErrorHierarchy::side().
  [[nodiscard]] int side() const { return side_; }

  /// All that refinement asks about the two patches that share a hypotenuse. It is kept together, since
  /// waiting for memory is most of the time that choosing takes.
  struct Split {
    float value = 0;  ///< The sample in the middle of the hypotenuse.
    /// Its error is the furthest that any of their triangles is from the surface. That is saturated with a
    /// margin, so that a patch has finished its geomorph before it is split. A vertex then never has more
    /// than one to follow.
    NestedBounds bounds;
  };
  /// It must be the middle of a square that touches the map, or of that square's side.
  [[nodiscard]] const Split& operator[](Int2 middle) const {
    const auto [table, index] = place_of(middle);
    return tables_[table](index.x, index.y);
  }

 private:
  struct Place {
    int table;
    Int2 index;
  };
  /// Each level has three tables: of its squares' north sides, of their west sides, and of the squares.
  static Place place_of(Int2 middle) {
    const int level = std::countr_zero(static_cast<unsigned>(middle.x | middle.y));
    const Int2 is_odd = (middle >> level) & 1;
    return {3 * level + is_odd.x + 2 * is_odd.y - 1, middle >> (level + 1)};
  }
  /// The largest error of the splits that need this one, with the margin.
  [[nodiscard]] float later_error(Int2 middle) const;

  int side_ = 0;
  std::vector<Grid<Split>> tables_;  ///< Those below the smallest patches are empty.
};

}  // namespace vantage
