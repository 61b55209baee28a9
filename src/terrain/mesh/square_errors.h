// The object-space errors for rtin_errors.h: how far each triangle is above or below the surface, measured at
// every sample under it.
#pragma once

#include <vector>

#include "terrain/height_field.h"

namespace vantage {

/// The largest gaps in one square, in sample values. What lies beyond the map's edge does not count.
struct SquareErrors {
  float halves = 0;                                ///< When it is two triangles.
  float north = 0, south = 0, west = 0, east = 0;  ///< When it is four: each of them.
};

/// Works along whole rows of samples, in loops that the compiler can turn into vector instructions.
class SquareMeasurer {
 public:
  /// `cells` is the length of the squares' sides: a power of two, and at least 2.
  SquareMeasurer(const HeightField& field, int cells);

  /// One row of squares, with one more beyond the map's east edge. A row of samples that two squares share
  /// counts toward the south one, and a column toward the east one.
  const std::vector<SquareErrors>& measure_row(int square_row);

 private:
  /// A square's five vertices.
  struct Fan {
    float north_west, north_east, south_west, south_east, middle;
    float lift;  ///< How far the middle is above the diagonal that it splits.
  };
  /// The triangles' heights down each column of samples, as straight lines in y.
  /// Within a square, x and y run from -1 to 1, east and south.
  struct Columns {
    std::vector<float> distance;  ///< |x|.
    std::vector<float> lift;
    std::vector<float> side_start, side_slope;  ///< The west or the east triangle.
    std::vector<float> north_start, north_slope, south_start, south_slope;
    /// The largest gaps found so far.
    std::vector<float> halves_error, side_error, north_error, south_error;
  };

  [[nodiscard]] Fan fan_of(Int2 square) const;
  void lay_out(const Fan& fan, int first_col);
  void measure_samples(int row, float y);
  void measure_cell_middles(const Fan& fan, Int2 first, SquareErrors& errors) const;

  const HeightField& field_;
  int cells_;
  std::vector<float> samples_;
  Columns columns_;
  std::vector<SquareErrors> errors_;
};

}  // namespace vantage
