// Smoothing of values along a path.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>
#include "viewing/math.h"

namespace vantage {

/// Each becomes a mean of those within `reach`, weighted by a Hann window. Beyond an end, the end's value
/// stands.
template <class T>
std::vector<T> smoothed(const std::vector<T>& values, int reach) {
  std::vector<double> weights;
  for (int offset = -reach; offset <= reach; ++offset)
    weights.push_back((1 + std::cos(kPi * offset / (reach + 1))) / (2 * reach + 2));
  const int last = static_cast<int>(values.size()) - 1;
  std::vector<T> result(values.size());
  for (int each = 0; each <= last; ++each) {
    for (int offset = -reach; offset <= reach; ++offset)
      result[each] += weights[offset + reach] * values[std::clamp(each + offset, 0, last)];
  }
  return result;
}

/// A smooth curve that is nowhere below the values: a mean of maxima that each cover the value.
inline std::vector<double> smooth_envelope(const std::vector<double>& values, int reach) {
  const int count = static_cast<int>(values.size());
  std::vector<double> maxima(count);
  for (int each = 0; each < count; ++each)
    maxima[each] = *std::max_element(values.begin() + std::max(each - reach, 0),
                                     values.begin() + std::min(each + reach + 1, count));
  return smoothed(maxima, reach);
}

}  // namespace vantage
