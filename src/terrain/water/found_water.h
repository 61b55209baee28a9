// The sea and the lakes that a map shows by being exactly flat. They change only how the ground is painted:
// its surface is already the water's.
//
// The distance from the shore is a chamfer distance transform. Borgefors, "Distance Transformations in
// Digital Images", Computer Vision, Graphics, and Image Processing 1986.
#pragma once

#include <mutex>
#include <optional>

#include "terrain/water/flat_areas.h"

namespace vantage {

/// What the search needs to know about a map's values.
struct WaterClues {
  std::optional<double> zero;  ///< The value of sea level, if the map can have one.
  double tolerance = 0;        ///< How far from that a flat sea may be.
  double coast_height = 0;     ///< How far from it a coast beside no data may be.
  double step = 0;             ///< From one value to the next, if they are rounded.
};

class FoundWater {
 public:
  FoundWater(const HeightField& field, const Voids& voids, const WaterClues& clues);

  [[nodiscard]] bool empty() const { return !sea_ && lakes_ == 0; }
  /// The sea's sample value, if there is a sea.
  [[nodiscard]] std::optional<double> sea() const { return sea_; }
  [[nodiscard]] int lakes() const { return lakes_; }
  /// Whether every large void turned out to be sea.
  [[nodiscard]] bool covers_all_voids() const { return covers_all_voids_; }

  /// Samples from one texel of shore() to the next. Texel (0, 0) is at sample (0, 0).
  [[nodiscard]] int stride() const { return stride_; }
  /// 0 inland, kWaterline at the water's edge, and more with distance from land. shaders/found_water.glsl
  /// reads it.
  [[nodiscard]] const Grid<std::uint8_t>& shore() const;
  static constexpr int kWaterline = 89;

  /// These three take columns and rows, and require water. The first is shore(), blended.
  [[nodiscard]] double shore_at(const Vec2& sample) const;
  [[nodiscard]] bool is_wet(const Vec2& sample) const { return shore_at(sample) > kWaterline; }
  /// It may also be true for a rectangle that only comes within a few samples of water.
  [[nodiscard]] bool reaches(const Vec2& first, const Vec2& last) const;

 private:
  int stride_ = 1;
  // The water may never be shown. So shore_ is only a mask of it, until it is first asked for.
  mutable std::once_flag has_shore_;
  mutable Grid<std::uint8_t> shore_;
  mutable Grid<int> wet_blocks_;  ///< A summed-area table of the blocks that have water.
  std::optional<double> sea_;
  int lakes_ = 0;
  bool covers_all_voids_ = true;
};

}  // namespace vantage
