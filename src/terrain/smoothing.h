// Dequantisation, which takes the terraces out of rounded heights. It is smoothing by fourth differences at
// several scales, clamped to the quantisation interval.
#pragma once

#include "base/grid.h"

namespace vantage {

/// What the samples were rounded to: 1, or 257 or 256 for 8-bit data that was saved as 16 bits. 0 if they
/// are not whole numbers. Steps above `largest` are not tried, and voids (NaN) fit any step.
template <class T>
float quantisation_step(const Grid<T>& samples, double largest = kInfinity) {
  for (const float step : {257.0F, 256.0F, 1.0F}) {
    const auto is_between_steps = [step](float sample) {
      return std::abs(sample - step * std::rint(sample / step)) > 0;
    };
    const bool surely_fits = step == 1 && std::is_integral_v<T>;
    if (step <= largest && (surely_fits || std::ranges::none_of(samples.cells(), is_between_steps)))
      return step;
  }
  return 0;
}

/// Takes the terraces out of samples that were rounded to `step`, moving none by more than half of it.
Grid<float> dequantise(const Grid<float>& samples, float step);

}  // namespace vantage
