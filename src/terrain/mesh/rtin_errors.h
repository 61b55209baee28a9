// The error hierarchy of a right-triangulated irregular network (RTIN). Evans, Kirkpatrick and Townsend,
// "Right-Triangulated Irregular Networks", Algorithmica 2001.
//
// The mesh starts as two right-angled triangles that cover the map. A triangle that is too far from the
// surface is split in half, by a new vertex in the middle of its hypotenuse:
//
//     +-------+      +-------+      +---+---+
//     | \     |      | \   / |      | \ | / |
//     |   \   |  ->  |   +   |  ->  +---+---+
//     |     \ |      | /   \ |      | / | \ |
//     +-------+      +-------+      +---+---+
//
// So every sample is the middle of one square, or of one square's side. For each, this table holds the
// object-space error of leaving it out. It is in sample values, so that changing the map's scale rebuilds
// nothing.
#pragma once

#include <array>
#include <bit>
#include <vector>

#include "base/job_queue.h"
#include "terrain/height_field.h"

namespace vantage {

/// Both numbers are saturated: they also cover every later split that needs this one. Then no vertex is ever
/// wanted without the vertices that it lies between, and that is why the mesh has no cracks. Lindstrom and
/// Pascucci, "Terrain Simplification Simplified", IEEE TVCG 2002, with cylinders in place of their spheres.
struct NestedBounds {
  float error = 0;  ///< Without the vertex, its triangles are at most this far above or below the surface.
  float half_height = 0;  ///< The surface round it is at most this far above or below it.
};

class RtinErrorHierarchy {
 public:
  explicit RtinErrorHierarchy(const HeightField& field) { run_steps(measuring(field)); }
  /// Empty, until it has been through the job that measuring() gives. That needs it and the field to stay.
  RtinErrorHierarchy() = default;
  JobSteps measuring(const HeightField& field);

  /// Cells along a side of the first square: the least power of two that covers the map.
  [[nodiscard]] int side() const { return 1 << levels_.size(); }

  /// The split that adds a vertex. Its triangles must touch the map, but it may lie beyond the edge itself.
  [[nodiscard]] NestedBounds operator[](Int2 vertex) const {
    const int level = std::countr_zero(static_cast<unsigned>(vertex.x | vertex.y));
    const int kind = ((vertex.x >> level) & 1) + 2 * ((vertex.y >> level) & 1) - 1;
    const Codes codes = levels_[level](vertex.x >> (level + 1), vertex.y >> (level + 1))[kind];
    return {values_[codes.error], values_[codes.half_height]};
  }

 private:
  /// NestedBounds, quantised logarithmically to two bytes: indices of values_.
  struct Codes {
    std::uint8_t error = 0;
    std::uint8_t half_height = 0;
  };
  /// The middles of a square's north side, of its west side, and of the square.
  using Square = std::array<Codes, 3>;

  /// The index of the least of values_ that is not below `value`.
  [[nodiscard]] std::uint8_t code_of(float value) const;
  /// The errors that belong to the next row go in `from_north`, since another thread may have that row.
  void measure_errors(const HeightField& field, int level, int begin, int end,
                      Grid<std::uint8_t>& from_north);
  /// These raise a split's bounds, so that they cover those of the splits that come after it.
  void saturate(Codes& codes, float& half_height, float rise, const Codes& later) const;
  void saturate_cells(const HeightField& field, int row);
  void saturate_smaller_squares(const HeightField& field, int level, int row);
  void saturate_sides(const HeightField& field, int level, int row);

  std::array<float, 256> values_{};   ///< 0, and then eight steps to each doubling.
  std::vector<Grid<Square>> levels_;  ///< The squares of level 0 have 2 x 2 cells.
};

}  // namespace vantage
