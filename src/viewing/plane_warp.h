// A smooth bending of the plane, given by how far it moves each point of a grid.
#pragma once

#include <array>
#include <glm/mat2x2.hpp>
#include <vector>

#include "viewing/math.h"

namespace vantage {

/// It is a quadratic B-spline: a point moves by a weighted mean of the 3 x 3 nearest knots' moves. Unlike
/// flat triangles, that leaves no kinks in a line.
class PlaneWarp {
 public:
  /// The knots span -kReach..kReach in x and y. Beyond that, a point moves as the nearest edge does.
  static constexpr double kReach = 1.35;

  struct Share {
    int knot = 0;
    double weight = 0;
  };

  /// One that moves nothing.
  explicit PlaneWarp(Int2 cells);

  [[nodiscard]] Int2 cells() const { return cells_; }
  /// There is a knot in the middle of each cell, and a ring of them outside.
  [[nodiscard]] Int2 knots() const { return cells_ + 2; }
  [[nodiscard]] Vec2 place_of(Int2 knot) const {
    return kReach * ((2.0 * Vec2(knot) - 1.0) / Vec2(cells_) - 1.0);
  }
  [[nodiscard]] std::array<Share, 9> shares_at(const Vec2& point) const;

  [[nodiscard]] Vec2 operator()(const Vec2& point) const;
  /// The point that goes to `image`. Requires that it does not fold.
  [[nodiscard]] Vec2 source_of(const Vec2& image) const;
  /// Whether it turns any part of the plane over, or crushes it nearly flat.
  [[nodiscard]] bool folds() const;

  std::vector<Vec2> moves;  ///< Row by row.
  double zoom = 1;          ///< About the origin, after the move.

 private:
  /// Its columns are how the image changes with x and with y.
  [[nodiscard]] glm::dmat2 derivative_at(const Vec2& point) const;

  Int2 cells_;
};

}  // namespace vantage
