// Surveys set every lake, and the sea, to one exact height, which is called hydro-flattening. Natural ground
// is never so flat. This finds such areas as connected components, by scanline flood fill.
#pragma once

#include <functional>

#include "terrain/height_field.h"
#include "terrain/voids.h"

namespace vantage {

/// Every `stride`th sample of a map, in both directions. That keeps the search of a huge map quick.
struct SampleLattice {
  const HeightField& field;
  const Voids& voids;
  int stride = 1;

  [[nodiscard]] Int2 size() const { return (field.size() - 1 + stride - 1) / stride + 1; }
  [[nodiscard]] float value(int col, int row) const {
    return stride == 1 ? field.value(col, row) : field.clamped(Int2(col, row) * stride);
  }
  [[nodiscard]] bool has_no_data(int col, int row) const {
    return !voids.origins.empty() &&
           voids.origins.clamped(col * stride, row * stride) == SampleOrigin::kNoData;
  }
};

/// Joined points of a lattice that all have one value, or that all have no data.
struct FlatArea {
  struct Span {
    int row = 0, first = 0, last = 0;
  };
  std::vector<Span> spans;
  float value = 0;
  bool has_no_data = false;
  std::int64_t points = 0;
  int on_edge = 0;         ///< How many lie on the map's edge.
  std::vector<float> rim;  ///< The measured values just outside it.
};

/// Those that hold a flat square a few points wide.
void for_each_flat_area(const SampleLattice& lattice, const std::function<void(FlatArea)>& take);

}  // namespace vantage
