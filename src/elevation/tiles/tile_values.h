// What must be done to a tile's samples before they can lie beside another's.
#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Rewrites them so that they mean the same heights by another raster's declarations.
void convert_like(Raster& tile, const Raster& model, const MapSource& source);

/// A tile that was turned or clipped is often padded with zeros, called its collar. These are the zeros that
/// a row or a column starts or ends with.
class Collar {
 public:
  explicit Collar(const Grid<float>& samples);
  [[nodiscard]] bool has(Int2 sample) const {
    const Int2 &across = inside_rows_[sample.y], &down = inside_columns_[sample.x];
    return sample.x < across[0] || sample.x >= across[1] || sample.y < down[0] || sample.y >= down[1];
  }

 private:
  std::vector<Int2> inside_rows_, inside_columns_;  ///< From the first that is not zero to after the last.
};

}  // namespace vantage
