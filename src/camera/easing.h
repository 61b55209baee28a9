#pragma once

#include "viewing/math.h"

namespace vantage {

/// Exponential smoothing. It moves `value` toward `target` so that the gap shrinks by a factor e every
/// `time_constant` seconds, however the time is cut into steps. Within `close_enough` it arrives.
template <class T>
T approach(const T& value, const T& target, double seconds, double time_constant, double close_enough) {
  const T gap = (value - target) * std::exp(-seconds / time_constant);
  return glm::length(gap) < close_enough ? target : target + gap;
}

/// 0..1 to 0..1, starting and ending at rest.
inline double ease(double progress) { return glm::smoothstep(0.0, 1.0, progress); }

}  // namespace vantage
