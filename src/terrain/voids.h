// Void filling, for samples that a file has no height for. A small void gets Laplace (membrane)
// interpolation, solved by successive over-relaxation. A large one lies flat.
#pragma once

#include <cstdint>
#include "base/grid.h"

namespace vantage {

enum class SampleOrigin : std::uint8_t {
  kMeasured,
  kFilled,  ///< In a small void, and interpolated from its edges.
  kNoData,  ///< In a large void, which lies flat.
};

struct Voids {
  std::int64_t count = 0;
  Grid<SampleOrigin> origins;  ///< Empty if there are none.

  [[nodiscard]] SampleOrigin at(const Vec2& sample) const {
    const Int2 nearest = glm::round(glm::clamp(sample, 0.0, 1e6));
    return origins.empty() ? SampleOrigin::kMeasured : origins.clamped(nearest.x, nearest.y);
  }
};

/// Gives every NaN a height within the range of its void's rim, so that none is a pit or a spike.
/// Requires a sample that is not NaN.
Voids fill_voids(Grid<float>& samples);

}  // namespace vantage
