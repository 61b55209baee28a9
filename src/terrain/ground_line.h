// A route as it lies on a surface. Everything here takes time in proportion to its length in cells, up to a
// limit.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "terrain/surface.h"

namespace vantage {

/// Runs of points, with no line from one to the next.
using RouteLegs = std::vector<std::vector<Vec2>>;

class GroundLine {
 public:
  /// The legs are in columns and rows, on the map. Requires two different points in one of them.
  GroundLine(const RouteLegs& legs, const Surface& surface);

  /// In level metres from end to end, across the gaps too. A distance `along` it counts in the same way.
  [[nodiscard]] double span() const { return along_.back(); }
  /// Without the gaps.
  [[nodiscard]] double length() const { return length_; }
  /// The sum of its rises, in y. Bumps of less than a tenth of a cell, or 3 m, are not counted.
  [[nodiscard]] double climb() const { return climb_; }
  [[nodiscard]] const Box& bounds() const { return bounds_; }
  [[nodiscard]] Vec3 at(double along) const;
  [[nodiscard]] bool is_gap_at(double along) const;

  /// Whether a position is within `reach` of the line, which may be up to 16 m.
  [[nodiscard]] bool is_near(const Vec2& position, double reach) const;

  /// Given a stretch's bounding sphere: how many metres its chord may stray from it. Negative leaves it out.
  using Tolerance = std::function<double(const Vec3& centre, double radius)>;
  using Chord = std::pair<Vec3, Vec3>;
  /// As few straight pieces as the tolerance allows, up to a distance along it. Gaps have none.
  [[nodiscard]] std::vector<Chord> chords(double until, const Tolerance& tolerance) const;

 private:
  void add_point(const Vec3& point, bool ends_gap);
  /// Fills strays_. Gives the most that the line between two points strays from their chord.
  double measure_strays(std::size_t first, std::size_t last);
  void mark_corridor();
  /// The point that starts the piece at that distance.
  [[nodiscard]] std::size_t piece_at(double along) const;

  std::vector<Vec3> points_;
  std::vector<double> along_;
  std::vector<int> gaps_;      ///< How many of the pieces before each point are gap.
  std::vector<float> strays_;  ///< For each stretch that halving gives, at the point in its middle.
  std::vector<std::pair<std::uint64_t, Vec2>>
      corridor_;  ///< Close spots on it, sorted by the square that each is in.
  Box bounds_;
  double length_ = 0;
  double climb_ = 0;
};

}  // namespace vantage
