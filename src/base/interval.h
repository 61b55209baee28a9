#pragma once

#include <algorithm>

namespace vantage {

/// The first and last value of something.
struct Interval {
  double low = 0;
  double high = 0;

  [[nodiscard]] double span() const { return high - low; }
  /// Its ends included. False for NaN.
  [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
  [[nodiscard]] double clamp(double value) const { return std::clamp(value, low, high); }
  bool operator==(const Interval&) const = default;
};

}  // namespace vantage
