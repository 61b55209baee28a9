// A heightmap, or raster digital elevation model (DEM).
#pragma once

#include <cstdint>
#include <span>

#include "base/grid.h"
#include "base/interval.h"
#include "viewing/math.h"

namespace vantage {

/// The most samples a map may have along a side.
inline constexpr int kLargestSide = 16384;

/// A map's samples as the file gave them, before any scale. At least 2 x 2, and all finite.
/// Whole-number samples stay 16 bits wide, which halves the memory of the largest maps.
class HeightField {
 public:
  explicit HeightField(Grid<std::uint16_t> samples);
  explicit HeightField(Grid<float> samples);

  [[nodiscard]] Int2 size() const { return size_; }
  [[nodiscard]] float value(int col, int row) const {
    return floats_.empty() ? static_cast<float>(integers_(col, row)) : floats_(col, row);
  }
  /// Beyond the edge, the edge's value.
  [[nodiscard]] float clamped(Int2 sample) const {
    return value(std::clamp(sample.x, 0, size_.x - 1), std::clamp(sample.y, 0, size_.y - 1));
  }
  /// Copies a whole row to the start of `values`.
  void copy_row(int row, std::span<float> values) const;
  /// The lowest and the highest sample.
  [[nodiscard]] Interval range() const { return range_; }

  /// Exactly one of these two is not empty.
  [[nodiscard]] const Grid<std::uint16_t>& integers() const { return integers_; }
  [[nodiscard]] const Grid<float>& floats() const { return floats_; }

 private:
  Grid<std::uint16_t> integers_;
  Grid<float> floats_;
  Int2 size_;
  Interval range_;
};

}  // namespace vantage
