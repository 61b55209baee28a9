// Triangles on the map, and how to cut them.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "viewing/math.h"

namespace vantage {

/// A point in model space.
struct MeshVertex {
  Vec2 sample;       ///< Its column and row, which need not be whole.
  double value = 0;  ///< Its height as drawn, as a sample value.
};

/// Indices of vertices, anticlockwise from above.
using MeshTriangle = std::array<std::uint32_t, 3>;

/// A few thousand triangles of the ground's mesh.
struct MeshPart {
  std::vector<MeshVertex> vertices;
  std::vector<MeshTriangle> triangles;

  /// Adds a convex polygon, with vertices of its own.
  void add(std::span<const MeshVertex> polygon);
  void clear() {
    vertices.clear();
    triangles.clear();
  }
};

/// A triangle, or what is left of it inside a rectangle. It is clipped one side at a time: Sutherland and
/// Hodgman, "Reentrant Polygon Clipping", CACM 1974.
class ClippedTriangle {
 public:
  ClippedTriangle(const MeshVertex& first, const MeshVertex& second, const MeshVertex& third)
      : corners_{first, second, third}, count_(3) {}

  /// Empty if nothing is left.
  [[nodiscard]] std::span<const MeshVertex> corners() const { return {corners_.data(), count_}; }
  /// The part where the column (axis 0) or the row (axis 1) is at most `limit`, or at least `limit`.
  [[nodiscard]] ClippedTriangle up_to(int axis, double limit) const { return cut(axis, limit, 1); }
  [[nodiscard]] ClippedTriangle from(int axis, double limit) const { return cut(axis, limit, -1); }

 private:
  ClippedTriangle() = default;
  [[nodiscard]] ClippedTriangle cut(int axis, double limit, double sign) const;

  std::array<MeshVertex, 7> corners_;  ///< Each side of the rectangle can add one.
  std::size_t count_ = 0;
};

}  // namespace vantage
